#pragma once

#include "solver/io/findings.h"
#include "solver/io/tables/header.h"

namespace paretour {

struct Column {
    /// A unique name: the title, or one with the column's letters if the title is missing or
    /// repeated.
    std::string name;
    Title title;
    std::optional<Field> field;
    /// Whether the column is ignored, as when it has neither a title nor data, or only the row
    /// numbers that pandas adds.
    bool isBlank = true;
    /// The field's name for messages, if the title is another word for it.
    std::string_view guessedAs = {};
    /// Whether the cells are also kept as extras for the exports, although the column has a field.
    bool isAlsoExtra = false;
    /// Whether the planner chose the column, so that it is no guess.
    bool isChosen = false;
};

/// A sheet with its header found and its columns named. The sheet must outlive it.
struct Table {
    static constexpr int noColumn = -1;

    const Sheet* sheet = nullptr;
    const Row* header = nullptr; ///< A row without cells if the sheet has no header.
    std::vector<Column> columns = {};
    std::vector<const Row*> rows = {}; ///< The rows of data.

    [[nodiscard]] int columnOf(Field field) const;
    [[nodiscard]] bool has(Field field) const { return columnOf(field) != noColumn; }
    [[nodiscard]] const Cell& cell(const Row& row, Field field) const {
        return row[columnOf(field)];
    }
    /// The table must have a column for the field.
    [[nodiscard]] const Column& column(Field field) const { return columns[columnOf(field)]; }
    /// Returns up to 200 filled cells of the column, spread evenly over the table.
    [[nodiscard]] std::vector<const Cell*> sampleOf(int column) const;
    /// Whether no two filled cells of the column are the same.
    [[nodiscard]] bool isUnique(int column) const;
    /// Returns the cell's place for a message, with the column's title. For noColumn it names only
    /// the row.
    [[nodiscard]] std::string place(const Row& row, int column) const;
    [[nodiscard]] std::string place(const Row& row, Field field) const {
        return place(row, columnOf(field));
    }
    /// Returns the column's place for a message, such as "stops.csv, column F 'Weight'".
    [[nodiscard]] std::string place(int column) const;

    /// These return the names of the columns that are passed on to the exports, and a row's cells
    /// in them. extrasOf() returns no cells if all are empty.
    [[nodiscard]] std::vector<std::string> extraNames() const;
    [[nodiscard]] std::vector<std::string> extrasOf(const Row& row) const;
};

/// Finds the sheet's header and rows, and assigns only the fields in `choices`. The sheet must have
/// a row.
[[nodiscard]] Table tableWithChosenColumns(const Sheet& sheet, Fields fields,
                                           const ColumnChoices& choices, Findings& findings);

/// Whether the field's column goes to the exports as it was written, although it is read too.
[[nodiscard]] bool isAlwaysExtra(Field field);

/// Whether the cell says "Total", "Sum of weights", "Average" or the like.
[[nodiscard]] bool saysTotal(const Cell& cell);
[[nodiscard]] bool mentionsTotal(const Row& row);

} // namespace paretour
