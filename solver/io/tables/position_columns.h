#pragma once

#include "solver/io/tables/table_options.h"

/// Which columns of a table say where a row is.
namespace paretour {

/// Whether the table has columns for a latitude and a longitude, or for x and y.
[[nodiscard]] bool hasCoordinateColumns(const Table& table);
/// These two also count a column of addresses, which are located in latitudes and longitudes.
[[nodiscard]] bool hasLatitudes(const Table& table);
[[nodiscard]] bool hasPositions(const Table& table);

/// Assigns the columns with the depot's position, if that stands beside each stop's own. Call this
/// before the other guesses, which would read those titles as the row's own position, as is right
/// in a table of depots.
void findDepotColumns(Table& table, const ColumnChoices& choices, Findings& findings);

/// Corrects the guesses from the titles by looking at the cells. It finds a pair of degrees under
/// any title, swaps latitude and longitude if they are reversed, and reads x and y as degrees if
/// they look like them. If there are several kinds of position, it keeps one.
void resolvePositionColumns(Table& table, const ColumnChoices& choices, std::string_view option,
                            Findings& findings);

/// For a table that comes with a matrix, and so needs no positions. Empty columns for positions
/// lose their field. So does a lone "LAT" that holds no degrees, since it may be the latest arrival
/// time.
void dropNeedlessPositions(Table& table);

} // namespace paretour
