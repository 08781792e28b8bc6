#pragma once

#include "solver/io/tables/node_finder.h"
#include "solver/io/tables/node_row.h"

#include <functional>

/// A stop is an order, and a place is where it goes. A matrix is labelled by places, so several
/// stops may share one of its rows.
namespace paretour {

/// The labels of a matrix, in the order in which they stand.
struct MatrixLabels {
    std::vector<std::string> rows;
    std::vector<std::string> columns;
    bool areMadeUp = false; ///< The matrix has none.
};

class MatrixPlaces {
public:
    /// Takes the column that the planner chose; else the ids and names; else the column that the
    /// labels fit. Where none does, and the matrix has a row for each node, it goes by their order.
    /// The rows are in the order of their tables, and `where` names the matrix in messages.
    MatrixPlaces(std::span<const NodeRow> rows, const MatrixLabels& labels,
                 const std::string& where, Findings& findings);

    [[nodiscard]] int count() const { return static_cast<int>(places_.size()); }
    [[nodiscard]] const std::string& nameOf(int place) const;
    /// The place with this label of the matrix.
    [[nodiscard]] std::optional<int> find(std::string_view label) const;
    /// The place of each of the rows.
    [[nodiscard]] const std::vector<int>& placeOfRow() const { return placeOf_; }
    /// The column that holds the labels, unless they are the ids, the names or the order.
    [[nodiscard]] const Column* column() const { return column_; }
    /// The share of the rows whose place the matrix has.
    [[nodiscard]] double coverage() const { return coverage_; }

private:
    MatrixPlaces(std::span<const NodeRow> rows, const MatrixLabels& labels, const Table* table,
                 int column);

    void measureCoverage(const MatrixLabels& labels);
    void takeInOrder(std::span<const NodeRow> rows, const MatrixLabels& labels);
    /// Returns the label that a depot which the matrix does not know was given, if one was left.
    std::optional<std::string> giveDepotTheUnmatchedLabel(std::span<const NodeRow> rows,
                                                          const MatrixLabels& labels);

    std::vector<Node> places_;
    std::vector<std::string> shown_; ///< For messages, where a place has no label.
    std::vector<int> placeOf_;
    std::optional<NodeFinder> finder_;
    std::unordered_map<std::string, int> given_; ///< Labels that go by order or by elimination.
    std::vector<bool> isCovered_;
    const Column* column_ = nullptr;
    double coverage_ = 0;
};

/// Tells whether a text could be the label of one of the rows, under any of their columns.
[[nodiscard]] std::function<bool(std::string_view)> labelTestFor(std::span<const NodeRow> rows);

} // namespace paretour
