#pragma once

#include "solver/io/tables/address_lookup.h"
#include "solver/io/tables/table_set.h"

namespace paretour {

/// Decides which rows are depots, and adds the depots that have no row. The rows must have their
/// written ids and names. The first of these that names a depot decides: the planner's choice, a
/// table of depots and the column of types, taken together; the vehicles' column of depots; a
/// depot's position beside the vehicles or stops; a row called "Depot"; a matrix's one label that
/// is no stop; the first row. Afterwards, the customers without an order are removed unless they
/// are depots, and unused columns for a depot's position lose their field. If there is a map, a
/// chosen depot that is no row is taken as an address.
void resolveDepots(std::vector<NodeRow>& rows, TableSet& tables, const TableOptions& options,
                   AddressLocator& locator, Findings& findings);

/// Returns the position in the columns for Field::DepotLat and Field::DepotLon, if the row has one.
[[nodiscard]] std::optional<Point> depotPositionIn(const Table& table, const Row& row);

} // namespace paretour
