#pragma once

#include "solver/io/findings.h"
#include "solver/io/sheets/sheet.h"
#include "solver/io/tables/fields.h"

#include <map>
#include <set>

namespace paretour {

inline constexpr int maxTableColumns = 500;

/// The planner's word on which column, by title or letters, holds a field. Empty for none.
using ColumnChoices = std::map<Field, std::string>;

struct Column {
    std::string name; ///< Its title, made up or numbered where it is missing or repeated.
    Title title;
    std::optional<Field> field;
    bool isBlank = true; ///< Neither a title nor data, or only the row numbers that pandas adds.
    std::string_view guessedAs = {}; ///< The field's name, where the title is another word for it.
};

/// A sheet with its header found and its columns named. The sheet must outlive it.
struct Table {
    static constexpr int noColumn = -1;

    const Sheet* sheet = nullptr;
    const Row* header = nullptr;
    std::vector<Column> columns = {};
    std::vector<const Row*> rows = {}; ///< The data.

    [[nodiscard]] int columnOf(Field field) const;
    [[nodiscard]] bool has(Field field) const { return columnOf(field) != noColumn; }
    [[nodiscard]] const Cell& cell(const Row& row, Field field) const {
        return row[columnOf(field)];
    }
    /// With the column's title; only the row where there is no such column.
    [[nodiscard]] std::string place(const Row& row, int column) const;
    [[nodiscard]] std::string place(const Row& row, Field field) const {
        return place(row, columnOf(field));
    }

    /// The columns that stand for no field, and their cells in a row.
    [[nodiscard]] std::vector<std::string> extraNames() const;
    [[nodiscard]] std::vector<std::string> extrasOf(const Row& row) const;
};

/// The rows among which a header is looked for.
[[nodiscard]] std::span<const Row> topOf(const Sheet& sheet);

/// The fields that the sheet's likeliest header names.
[[nodiscard]] std::set<Field> fieldsIn(const Sheet& sheet, Fields fields);

/// With fields only for the columns that are chosen. The sheet must have a row.
[[nodiscard]] Table tableAsChosen(const Sheet& sheet, Fields fields, const ColumnChoices& choices,
                                  Findings& findings);

/// Finds a column by its title for each field that has none, and of which the choices say nothing.
/// `option` is what chooses a column on the command line, if any does.
void guessColumns(Table& table, Fields fields, const ColumnChoices& choices,
                  std::string_view option, Findings& findings);

/// Both of these steps.
[[nodiscard]] Table tableIn(const Sheet& sheet, Fields fields, const ColumnChoices& choices,
                            std::string_view option, Findings& findings);

/// Whether a cell of the row says "Total" or the like.
[[nodiscard]] bool mentionsTotal(const Row& row);

} // namespace paretour
