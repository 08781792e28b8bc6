#pragma once

#include "solver/methods/auto/parallel_chains.h"

namespace paretour {

/// Searches for the cheapest plan of at most `routeLimit` routes until the budget's share `until`
/// is spent, archiving as it goes. Returns the cheapest, or a near miss where none was feasible.
[[nodiscard]] Plan minimiseCost(ParallelChains& chains, const Plan& start, int routeLimit,
                                double until);

} // namespace paretour
