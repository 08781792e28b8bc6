#pragma once

#include "solver/methods/auto/parallel_chains.h"

namespace paretour {

/// Minimises the cost with at most `routeLimit` routes until the budget's share `until` is spent,
/// and archives improvements. Returns the cheapest feasible plan, or else the last infeasible one.
[[nodiscard]] Plan minimiseCost(ParallelChains& chains, const Plan& start, int routeLimit,
                                double until);

} // namespace paretour
