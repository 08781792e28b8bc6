#pragma once

#include "solver/io/tables/table_set.h"

namespace paretour {

/// Sets the distances and times of an instance that already has its nodes, with estimates for what
/// no matrix gives. `rowOf` gives each node's index in `rows`. Returns the stops' column with a
/// matrix's labels, or null if the labels are the ids or names.
const Column* readTravel(const TableSet& tables, std::span<const NodeRow> rows,
                         const std::vector<int>& rowOf, const TableOptions& options,
                         Instance& instance, Findings& findings);

} // namespace paretour
