#pragma once

#include "solver/io/tables/table_file.h"

/// What each sheet of a workbook is for. Its name proposes, and its header confirms.
namespace paretour {

enum class SheetRole : std::uint8_t { Stops, Depots, Vehicles, Distances, Times };

/// The book's sheets with this role by their names, and then by their headers.
[[nodiscard]] std::vector<const Sheet*> sheetsFor(const TableFile& tableFile, SheetRole role);

/// Whether it has a header with positions, or with several other titles of stops.
[[nodiscard]] bool looksLikeStops(const Sheet& sheet);
/// Whether its header names a position.
[[nodiscard]] bool namesPositions(const Sheet& sheet);
/// Whether it is a square of figures, or has rows of from, to and a value.
[[nodiscard]] bool looksLikeMatrix(const Sheet& sheet);
/// Whether its name says that it holds results or instructions.
[[nodiscard]] bool holdsResultsOrNotes(const Sheet& sheet);

/// The numbers in its name, by which "Vehicles 2" goes with "Orders 2".
[[nodiscard]] std::vector<std::string> numeralsIn(const Sheet& sheet);

} // namespace paretour
