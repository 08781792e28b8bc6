#pragma once

#include "solver/io/tables/table_set.h"

/// What can only be told from all rows of the stops together.
namespace paretour {

/// Gives every node an id of its own, from which its row can be traced: "C7#2" for the second row
/// with the id "C7", and "row 5" for one without.
void assignUniqueIds(std::vector<NodeRow>& rows, Findings& findings);

/// Tells of what can be read, but is probably not what was meant.
void checkPlausibility(std::span<const NodeRow> rows, const TableSet& tables, Findings& findings);

} // namespace paretour
