#pragma once

#include "solver/search/partial_plan.h"
#include "solver/search/random.h"

namespace paretour {

/// Selective route exchange, after Nagata and Kobayashi. Returns `receiver` with a group of
/// neighbouring routes from `donor` in place of those of its own that serve mostly the same stops.
[[nodiscard]] PartialPlan exchangeRoutes(const Instance& instance, const Plan& receiver,
                                         const Plan& donor, Random& random);

} // namespace paretour
