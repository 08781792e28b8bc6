#pragma once

#include "solver/io/tables/node_row.h"

/// Warnings about the demand that can only be given once the depots are known.
namespace paretour {

/// If no row has a demand, warns of an unused column that has 0 for the depot and amounts for most
/// stops.
void warnOfUnreadDemand(std::span<const NodeRow> rows, Findings& findings);

/// Warns of a type of row that never has a demand, such as charging stations, since those may not
/// be customers.
void warnOfTypesWithoutDemand(std::span<const NodeRow> rows, Findings& findings);

} // namespace paretour
