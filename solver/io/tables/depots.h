#pragma once

#include "solver/io/tables/table_set.h"

namespace paretour {

/// Decides which of the rows are depots, and adds those that are no row. The rows must have their
/// written ids and names. It goes by the first of these that says anything: the planner's choice,
/// a table of depots and the column of types; what the vehicles start from; a depot's position
/// beside the stops; a row called "Depot"; the first row. Customers without an order that are no
/// depot are then removed. Columns for a depot's position that it does not use lose their field.
void resolveDepots(std::vector<NodeRow>& rows, TableSet& tables, const TableOptions& options,
                   Findings& findings);

/// The position under Field::DepotLat and Field::DepotLon, where the row has one.
[[nodiscard]] std::optional<Point> depotPositionIn(const Table& table, const Row& row);

} // namespace paretour
