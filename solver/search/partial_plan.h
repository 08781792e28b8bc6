#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"

namespace paretour {

/// Routes that serve each stop at most once, and the stops that they leave out.
struct PartialPlan {
    std::vector<Route> routes;
    std::vector<int> missing;

    /// Empties one of this plan's routes, and appends its stops to `missing`.
    void dissolve(Route& route);
};

/// Converts any plan. A stop that is served more than once keeps only its first visit.
[[nodiscard]] PartialPlan partialPlanOf(const Instance& instance, const Plan& plan);

} // namespace paretour
