#pragma once

#include "solver/io/tables/node_row.h"

/// Doubts that only show once the depots are known.
namespace paretour {

/// Where no column is the demand, one with an amount for the stops and none for the depot may be.
void warnOfUnreadDemand(std::span<const NodeRow> rows, Findings& findings);

/// Rows of a type that never has a demand, such as charging stations, may be no customers.
void warnOfTypesWithoutDemand(std::span<const NodeRow> rows, Findings& findings);

} // namespace paretour
