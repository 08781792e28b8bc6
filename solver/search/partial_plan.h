#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"

namespace paretour {

/// Routes that serve each stop at most once, and the stops that they leave out.
struct PartialPlan {
    std::vector<Route> routes;
    std::vector<int> missing;

    /// Leaves one of the routes empty, and its stops missing.
    void dissolve(Route& route);
};

/// Of any plan: a repeated stop stays where it comes first.
[[nodiscard]] PartialPlan partialPlanOf(const Instance& instance, const Plan& plan);

} // namespace paretour
