#pragma once

#include "solver/search/partial_plan.h"
#include "solver/search/random.h"

namespace paretour {

/// The plan with a route of little work dissolved, one of much work cut in two, or both. Single
/// steps can hardly cross to another number of routes, or move a vehicle to the far side of the
/// map.
[[nodiscard]] PartialPlan withRoutesMutated(const Instance& instance, const Plan& plan,
                                            Random& random);

} // namespace paretour
