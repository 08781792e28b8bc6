#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"
#include "solver/search/random.h"

namespace paretour {

/// Routes that serve each stop at most once, and the stops that they leave out.
struct PartialPlan {
    std::vector<Route> routes;
    std::vector<int> missing;
};

/// `receiver`, with a group of neighbouring routes of `donor` in place of as many of its own that
/// serve much the same stops (after Nagata and Kobayashi's selective route exchange).
[[nodiscard]] PartialPlan exchangeRoutes(const Instance& instance, const Plan& receiver,
                                         const Plan& donor, Random& random);

/// The share of stops whose next stop in `first` is not beside them in `second`.
[[nodiscard]] double brokenPairs(const Instance& instance, const Plan& first, const Plan& second);

} // namespace paretour
