#include "solver/decision/tidy.h"

#include "solver/methods/method_run.h"
#include "solver/model/subproblem.h"

namespace paretour {

Plan withRouteReoptimised(const Instance& instance, Plan plan, int route) {
    Route& own = plan.routes[route];
    if (own.stops.size() < 2) {
        return plan;
    }
    const Subproblem part = Subproblem::servedBy(instance, {{own}});
    Instance alone = part.instance();
    alone.fleet = {instance.fleet[own.type]};
    // No order of the stops changes a capacity excess, so the capacity limits are lifted.
    alone.fleet[0].capacity = unlimited;
    alone.fleet[0].maxStops = unlimitedCount;
    alone.fleet[0].costPerDistance = 1;
    alone.fleet[0].count = alone.vehiclesPerDepot = 1;
    alone.listedVehicles.clear();
    std::erase_if(alone.locks,
                  [&](const Lock& lock) { return lock.route != route || lock.first.empty(); });
    for (Lock& lock : alone.locks) {
        lock = {0, 0, lock.first};
    }
    Plan present = part.within({{own}});
    present.routes[0].type = 0;

    SearchSettings settings;
    settings.objectives = {Objective::Cost};
    settings.iterations = std::min<std::int64_t>(1000 * std::ssize(own.stops), 100'000);
    settings.threads = 1;
    SearchControl control;
    control.from = present;
    const SearchResult result = runMethod(alone, settings, control);
    const Evaluation now = evaluate(alone, present);
    if (!result.front.empty() &&
        (!now.feasible() ||
         withTolerance(result.front.front()->evaluation[Objective::Cost]) < now[Objective::Cost])) {
        own.stops = part.toWhole(result.front.front()->plan).routes[0].stops;
    }
    return plan;
}

} // namespace paretour
