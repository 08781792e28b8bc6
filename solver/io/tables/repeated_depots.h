#pragma once

#include "solver/io/tables/node_row.h"
#include "solver/io/tables/table_set.h"

/// Removes further rows of the same depot, which would otherwise become more depots or a stop.
namespace paretour {

/// Removes the repeats of a depot that is listed both in its own table and among the stops, or once
/// for each day.
void dropRepeatedDepots(std::vector<NodeRow>& rows, const TableSet& tables);

/// Removes the last row if it only repeats the depot in the first row.
void dropReturnToDepot(std::vector<NodeRow>& rows, const TableSet& tables, Findings& findings);

} // namespace paretour
