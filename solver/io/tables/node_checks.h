#pragma once

#include "solver/io/tables/table_set.h"

/// Checks that need all rows of the stops together.
namespace paretour {

/// Gives every node a unique id from which its row can be traced: "C7#2" for the second row with
/// the id "C7", and "row 5" for a row without an id.
void assignUniqueIds(std::vector<NodeRow>& rows, Findings& findings);

/// Reports values that are valid but probably not meant, such as a stop far from all others.
void checkPlausibility(std::span<const NodeRow> rows, const TableSet& tables, Findings& findings);

} // namespace paretour
