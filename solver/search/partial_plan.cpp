#include "solver/search/partial_plan.h"

namespace paretour {

void PartialPlan::dissolve(Route& route) {
    missing.insert(missing.end(), route.stops.begin(), route.stops.end());
    route.stops.clear();
}

PartialPlan partialPlanOf(const Instance& instance, const Plan& plan) {
    PartialPlan result;
    std::vector<bool> served(instance.nodes.size());
    for (const Route& route : plan.routes) {
        Route& own = result.routes.emplace_back(Route{route.type, {}});
        for (const int stop : route.stops) {
            if (!served[stop]) {
                own.stops.push_back(stop);
                served[stop] = true;
            }
        }
    }
    std::ranges::copy_if(instance.stops(), std::back_inserter(result.missing),
                         [&](int stop) { return !served[stop]; });
    return result;
}

} // namespace paretour
