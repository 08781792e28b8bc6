#pragma once

#include "solver/io/sheets/sheet.h"
#include "solver/io/tables/fields.h"

#include <map>
#include <set>

/// Finds the row with a sheet's column titles.
namespace paretour {

inline constexpr int maxTableColumns = 500;

/// The planner's choice of a column for each field, by the column's title or its letters. An empty
/// text means that the field has no column. If a title looks like letters, one of the prefixes
/// below says which is meant.
using ColumnChoices = std::map<Field, std::string>;
inline constexpr std::string_view byTitle = "title:";
inline constexpr std::string_view byLetters = "column:";

struct Header {
    /// The header's row, or the lower one if it has two. Without a header, this is a row without
    /// cells.
    const Row* row;
    /// The titles. In a header of two rows, "Window" over "Start" gives "Window Start".
    std::vector<std::string> titles;
    std::span<const Row> below;
};

/// Returns the first rows, among which a header is looked for.
[[nodiscard]] std::span<const Row> topOf(const Sheet& sheet);

/// Returns the row that names the most fields. If no row names several, it returns the first row
/// that is mostly filled, or no header if that row holds data. The sheet must have a row.
[[nodiscard]] Header headerOf(const Sheet& sheet, Fields fields, const ColumnChoices& choices);

/// Returns the fields that the sheet's likeliest header names.
[[nodiscard]] std::set<Field> fieldsIn(const Sheet& sheet, Fields fields);

} // namespace paretour
