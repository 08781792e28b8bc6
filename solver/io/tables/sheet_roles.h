#pragma once

#include "solver/io/tables/table_file.h"

/// Recognises what each sheet of a workbook is for, by its name and its header.
namespace paretour {

enum class SheetRole : std::uint8_t { Stops, Depots, Vehicles, Distances, Times };

/// Returns the sheets with this role: first those recognised by their name, then those recognised
/// by their header.
[[nodiscard]] std::vector<const Sheet*> sheetsFor(const TableFile& tableFile, SheetRole role);

/// Whether it has a header with positions, or with several other titles of stops.
[[nodiscard]] bool looksLikeStops(const Sheet& sheet);
/// Whether its header names a position.
[[nodiscard]] bool namesPositions(const Sheet& sheet);
/// Whether it is a square of figures, or has rows of from, to and a value.
[[nodiscard]] bool looksLikeMatrix(const Sheet& sheet);
/// Whether its name says that it holds results or instructions.
[[nodiscard]] bool holdsResultsOrNotes(const Sheet& sheet);

/// Returns the numbers in the sheet's name, by which "Vehicles 2" is paired with "Orders 2".
[[nodiscard]] std::vector<std::string> numeralsIn(const Sheet& sheet);

} // namespace paretour
