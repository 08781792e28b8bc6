#pragma once

#include "solver/io/tables/stops_table.h"

/// What can only be told from all rows of the stops together.
namespace paretour {

/// Gives every row an id, and makes depots of those that the options name, or else of the first.
void settleIdsAndDepots(std::vector<NodeRow>& rows, const Table& stops, const TableOptions& options,
                        Findings& findings);

/// Notices of what can be read, but is probably not what was meant.
void noteOddities(std::span<const NodeRow> rows, const Table& stops, Findings& findings);

} // namespace paretour
