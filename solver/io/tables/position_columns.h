#pragma once

#include "solver/io/tables/table_options.h"

/// Which columns of a table say where a row is.
namespace paretour {

[[nodiscard]] bool hasLatitudes(const Table& table);
[[nodiscard]] bool hasPositions(const Table& table);

/// Takes the depot's position, where it stands beside each stop's own. This comes before the other
/// guesses, since in a table of depots the same titles are the row's own position.
void findDepotColumns(Table& table, const ColumnChoices& choices, Findings& findings);

/// After the guesses by title, lets the cells have their say: it finds a pair of degrees under any
/// title, and turns swapped columns round. x and y that look like degrees are
/// read as such. Of several kinds of position, it keeps one.
void resolvePositionColumns(Table& table, const ColumnChoices& choices, std::string_view option,
                            Findings& findings);

/// Beside a matrix, positions are not needed. So columns for them that are empty lose their field,
/// and so does a lone "LAT" that holds no degrees: it may be the latest arrival time.
void dropNeedlessPositions(Table& table);

} // namespace paretour
