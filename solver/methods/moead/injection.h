#pragma once

#include "solver/methods/moead/blend.h"
#include "solver/search/local/working_plan.h"

namespace paretour::moead {

/// Cuts the pattern's stops out of their routes, and joins the pattern and the pieces in the best
/// feasible way. Keeps that, and returns true, only where it lowers the blend. The plan must be
/// feasible, and the pattern have at most `longestPattern` stops.
bool inject(WorkingPlan& plan, const Blend& blend, std::span<const int> pattern);

} // namespace paretour::moead
