#pragma once

#include "solver/io/tables/cell_reader.h"

/// Reads the position that a row gives in coordinates.
namespace paretour {

/// Whether the row has anything in a column for its coordinates.
[[nodiscard]] bool hasCoordinatesIn(const Table& table, const Row& row);

/// Whether the table has columns for latitudes and longitudes, and a row with nothing in them.
[[nodiscard]] bool hasPositionGaps(const Table& table);

/// The reader's table must have columns for coordinates. An empty or invalid cell is a fault.
[[nodiscard]] std::optional<Point> coordinatesIn(CellReader& cells, const Row& row);

} // namespace paretour
