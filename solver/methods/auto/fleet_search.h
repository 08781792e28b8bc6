#pragma once

#include "solver/methods/auto/team.h"

/// Both archive each feasible plan that they reach, and end once the budget's share `until` is
/// spent.
namespace paretour {

/// A feasible plan near `start`, or `start` where none was found.
[[nodiscard]] Plan makeFeasible(Team& team, const Plan& start, double until);

/// Takes one route after another away from a feasible plan, until the load allows no fewer.
[[nodiscard]] Plan minimiseFleet(Team& team, Plan plan, double until);

} // namespace paretour
