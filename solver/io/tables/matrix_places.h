#pragma once

#include "solver/io/tables/node_finder.h"
#include "solver/io/tables/node_row.h"

#include <functional>

/// Matches a matrix's labels to the stops. A stop is one order, and a place is where it is
/// delivered. A matrix is labelled by places, so several stops may share one of its rows.
namespace paretour {

/// The labels of a matrix, in the order in which they stand.
struct MatrixLabels {
    std::vector<std::string> rows;
    std::vector<std::string> columns;
    bool areMadeUp = false; ///< Whether the matrix has no labels of its own.
};

class MatrixPlaces {
public:
    /// Looks for the labels in the column that the planner chose, or else in the ids and names, or
    /// else in the column that fits them best. If none fits and the matrix has one numbered row for
    /// each node, they are matched by order. `rows` must be in the order of their tables, and
    /// `where` names the matrix in messages.
    MatrixPlaces(std::span<const NodeRow> rows, const MatrixLabels& labels,
                 const std::string& where, Findings& findings);

    [[nodiscard]] int count() const { return static_cast<int>(places_.size()); }
    [[nodiscard]] const std::string& nameOf(int place) const;
    /// Returns the place that has this label in the matrix.
    [[nodiscard]] std::optional<int> find(std::string_view label) const;
    /// Returns the place of each of the constructor's `rows`.
    [[nodiscard]] const std::vector<int>& placeOfRow() const { return placeOf_; }
    /// Returns the column with the labels, or null if they are matched by id, name or order.
    [[nodiscard]] const Column* column() const { return column_; }
    /// Returns the share of the rows whose place is in the matrix.
    [[nodiscard]] double coverage() const { return coverage_; }

private:
    MatrixPlaces(std::span<const NodeRow> rows, const MatrixLabels& labels, const Table* table,
                 int column);

    void measureCoverage(const MatrixLabels& labels);
    void takeInOrder(std::span<const NodeRow> rows, const MatrixLabels& labels);
    /// If only a depot and one label are unmatched, matches the two and returns the label.
    std::optional<std::string> giveDepotTheUnmatchedLabel(std::span<const NodeRow> rows,
                                                          const MatrixLabels& labels);

    std::vector<Node> places_;
    std::vector<std::string> shown_; ///< The places' names for messages.
    std::vector<int> placeOf_;
    std::optional<NodeFinder> finder_;
    /// The labels that were matched by order or by elimination.
    std::unordered_map<std::string, int> given_;
    std::vector<bool> isCovered_;
    const Column* column_ = nullptr;
    double coverage_ = 0;
};

/// Returns a function that says whether a text could be the label of one of the rows, in any of
/// their columns.
[[nodiscard]] std::function<bool(std::string_view)> labelTestFor(std::span<const NodeRow> rows);

} // namespace paretour
