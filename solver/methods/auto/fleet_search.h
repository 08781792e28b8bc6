#pragma once

#include "solver/methods/auto/parallel_chains.h"

/// Both functions archive each feasible plan they reach, and end by the budget's share `until`.
namespace paretour {

/// Returns a feasible plan found by annealing from `start`, or `start` itself if none was found.
[[nodiscard]] Plan makeFeasible(ParallelChains& chains, const Plan& start, double until);

/// Removes routes from a feasible plan one at a time, until that fails or the lower bound is met.
[[nodiscard]] Plan minimiseFleet(ParallelChains& chains, Plan plan, double until);

} // namespace paretour
