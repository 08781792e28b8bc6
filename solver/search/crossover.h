#pragma once

#include "solver/search/partial_plan.h"
#include "solver/search/random.h"

namespace paretour {

/// `receiver`, with a group of neighbouring routes of `donor` in place of as many of its own that
/// serve much the same stops (after Nagata and Kobayashi's selective route exchange).
[[nodiscard]] PartialPlan exchangeRoutes(const Instance& instance, const Plan& receiver,
                                         const Plan& donor, Random& random);

} // namespace paretour
