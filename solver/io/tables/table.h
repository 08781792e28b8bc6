#pragma once

#include "solver/io/findings.h"
#include "solver/io/tables/header.h"

namespace paretour {

struct Column {
    std::string name; ///< Its title, made up or numbered where it is missing or repeated.
    Title title;
    std::optional<Field> field;
    bool isBlank = true; ///< Neither a title nor data, or only the row numbers that pandas adds.
    std::string_view guessedAs = {}; ///< The field's name, where the title is another word for it.
    /// Its cells go to the exports even if it has a field, since it says more than the plan keeps.
    bool isAlsoExtra = false;
    bool isChosen = false; ///< The planner named it, so its reading is not in doubt.
};

/// A sheet with its header found and its columns named. The sheet must outlive it.
struct Table {
    static constexpr int noColumn = -1;

    const Sheet* sheet = nullptr;
    const Row* header = nullptr; ///< One without cells, where the sheet has none.
    std::vector<Column> columns = {};
    std::vector<const Row*> rows = {}; ///< The data.

    [[nodiscard]] int columnOf(Field field) const;
    [[nodiscard]] bool has(Field field) const { return columnOf(field) != noColumn; }
    [[nodiscard]] const Cell& cell(const Row& row, Field field) const {
        return row[columnOf(field)];
    }
    /// There must be such a column.
    [[nodiscard]] const Column& column(Field field) const { return columns[columnOf(field)]; }
    /// The filled cells of a column, from up to 200 rows that are spread over the table.
    [[nodiscard]] std::vector<const Cell*> sampleOf(int column) const;
    /// Whether no two filled cells of the column are the same.
    [[nodiscard]] bool isUnique(int column) const;
    /// With the column's title; only the row where there is no such column.
    [[nodiscard]] std::string place(const Row& row, int column) const;
    [[nodiscard]] std::string place(const Row& row, Field field) const {
        return place(row, columnOf(field));
    }
    /// "stops.csv, column F 'Weight'".
    [[nodiscard]] std::string place(int column) const;

    /// The columns that are carried to the exports, and their cells in a row.
    [[nodiscard]] std::vector<std::string> extraNames() const;
    [[nodiscard]] std::vector<std::string> extrasOf(const Row& row) const;
};

/// With fields only for the columns that are chosen. The sheet must have a row.
[[nodiscard]] Table tableWithChosenColumns(const Sheet& sheet, Fields fields,
                                           const ColumnChoices& choices, Findings& findings);

/// Whether the field's column goes to the exports as it was written, although it is read too.
[[nodiscard]] bool isAlwaysExtra(Field field);

/// Whether it says "Total", "Sum of weights", "Average" or the like.
[[nodiscard]] bool saysTotal(const Cell& cell);
[[nodiscard]] bool mentionsTotal(const Row& row);

} // namespace paretour
