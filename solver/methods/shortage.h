#pragma once

#include "solver/model/plan.h"
#include "solver/search/budget.h"
#include "solver/search/problem_data.h"

#include <functional>

/// For a fleet that may be too small.
namespace paretour {

/// A plan within all limits that serves as many stops as were found to fit, without detours. It
/// spends the budget up to the share `until`, and calls `report` now and then.
[[nodiscard]] Plan serveMost(const ProblemData& data, Budget& budget, double until,
                             std::uint64_t seed, const std::function<void()>& report);

/// "one more vehicle (Van) serves all", for the fewest further vehicles with which a search from
/// `plan` did serve all. Empty where more vehicles do not help.
[[nodiscard]] std::string remedyFor(const ProblemData& data, const Plan& plan, Budget& budget,
                                    double until, std::uint64_t seed);

/// Adds the stops that still fit, and takes out the detours that this makes.
[[nodiscard]] Plan filledUp(const ProblemData& data, Plan plan);

} // namespace paretour
