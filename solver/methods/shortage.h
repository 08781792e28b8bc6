#pragma once

#include "solver/model/plan.h"
#include "solver/search/budget.h"
#include "solver/search/problem_data.h"

#include <functional>

/// Searches for instances whose fleet may be too small to serve every stop.
namespace paretour {

/// Returns a plan within all limits and without detours that serves as many stops as the search
/// could fit. It spends the budget up to the share `until`, and calls `report` regularly.
[[nodiscard]] Plan serveMost(const ProblemData& data, Budget& budget, double until,
                             std::uint64_t seed, const std::function<void()>& report);

/// Searches from `plan` for the fewest extra vehicles that serve all stops, and describes them:
/// "one more vehicle (Van) serves all". Returns an empty string if more vehicles do not help.
[[nodiscard]] std::string remedyFor(const ProblemData& data, const Plan& plan, Budget& budget,
                                    double until, std::uint64_t seed);

/// Returns the plan with every unserved stop added that still fits, and new detours removed.
[[nodiscard]] Plan filledUp(const ProblemData& data, Plan plan);

} // namespace paretour
