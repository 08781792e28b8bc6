#pragma once

#include "solver/methods/moead/weighted_sum.h"
#include "solver/search/local/local_search_plan.h"

namespace paretour::moead {

/// Cuts the pattern's stops out of their routes, and joins the pattern and the pieces in the best
/// feasible way. Keeps that, and returns true, only where it lowers the blend. The plan must be
/// feasible, and the pattern have at most `longestPattern` stops.
bool inject(LocalSearchPlan& plan, const WeightedSum& weightedSum, std::span<const int> pattern);

} // namespace paretour::moead
