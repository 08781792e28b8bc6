#pragma once

#include "solver/io/tables/node_row.h"
#include "solver/io/tables/table_set.h"

/// One depot often has several rows, and must not become several depots, or a stop.
namespace paretour {

/// A depot may stand both in its own table and among the stops, or once for each day.
void dropRepeatedDepots(std::vector<NodeRow>& rows, const TableSet& tables);

/// A list of stops may end where it began.
void dropReturnToDepot(std::vector<NodeRow>& rows, const TableSet& tables, Findings& findings);

} // namespace paretour
