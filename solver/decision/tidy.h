#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"

namespace paretour {

/// The plan with one route's stops in the shortest order found that is on time, after any locked
/// beginning. It stays as it is where none is better. A brief search, with the same result each
/// time.
[[nodiscard]] Plan withRouteTidied(const Instance& instance, Plan plan, int route);

} // namespace paretour
