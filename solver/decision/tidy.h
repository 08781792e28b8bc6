#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"

namespace paretour {

/// Returns the plan with one route's stops in the shortest on-time order that a brief,
/// deterministic search finds. A locked beginning stays in place, and so does the whole route if no
/// better order is found.
[[nodiscard]] Plan withRouteReoptimised(const Instance& instance, Plan plan, int route);

} // namespace paretour
