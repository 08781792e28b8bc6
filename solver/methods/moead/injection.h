#pragma once

#include "solver/methods/moead/weighted_sum.h"
#include "solver/search/local/local_search_plan.h"

namespace paretour::moead {

/// Cuts the pattern's stops out of their routes, and rejoins the pattern and the remaining pieces
/// in the best feasible way. Applies that and returns true only if it lowers the weighted sum. The
/// plan must be feasible, and the pattern must have at most `longestPattern` stops.
bool inject(LocalSearchPlan& plan, const WeightedSum& weightedSum, std::span<const int> pattern);

} // namespace paretour::moead
