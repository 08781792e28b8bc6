#pragma once

#include "solver/methods/auto/parallel_chains.h"

/// Both archive each feasible plan that they reach, and end once the budget's share `until` is
/// spent.
namespace paretour {

/// A feasible plan near `start`, or `start` where none was found.
[[nodiscard]] Plan makeFeasible(ParallelChains& chains, const Plan& start, double until);

/// Takes one route after another away from a feasible plan, until the load allows no fewer.
[[nodiscard]] Plan minimiseFleet(ParallelChains& chains, Plan plan, double until);

} // namespace paretour
