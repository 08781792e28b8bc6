#pragma once

#include "solver/search/partial_plan.h"
#include "solver/search/random.h"

namespace paretour {

/// Returns the plan with a light route dissolved, a heavy route cut in two, or both. Small moves
/// can hardly change the number of routes, or shift a vehicle to the far side of the map.
[[nodiscard]] PartialPlan withRoutesMutated(const Instance& instance, const Plan& plan,
                                            Random& random);

} // namespace paretour
