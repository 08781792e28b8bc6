#include "solver/search/route_mutation.h"

#include "solver/model/available_vehicles.h"
#include "solver/model/evaluation.h"

namespace paretour {

PartialPlan withRoutesMutated(const Instance& instance, const Plan& plan, Random& random) {
    AvailableVehicles available(instance);
    available.take(instance, plan);
    std::vector<std::pair<double, int>> byWorkload;
    for (int index = 0; index < plan.routeCount(); ++index) {
        const Route& route = plan.routes[index];
        const double workload = workloadOf(instance, route, scheduleOf(instance, route));
        byWorkload.emplace_back(workload * random.uniform(0.8, 1.2), index);
    }
    const auto [least, most] = std::ranges::minmax(byWorkload);
    PartialPlan result{plan.routes, {}};
    Route& idlest = result.routes[least.second];
    Route& busiest = result.routes[most.second];

    enum Change : std::uint8_t { Dissolve, Cut, Both };
    const int change = random.between(Dissolve, Both);
    if (change != Cut && &idlest != &busiest) {
        result.dissolve(idlest);
        available.take(instance, idlest.type, -1);
    }
    const int type = available.has(instance, busiest.type) ? busiest.type : idlest.type;
    if (change != Dissolve && available.has(instance, type)) {
        const auto middle = busiest.stops.begin() + std::ssize(busiest.stops) / 2;
        Route half{type, {middle, busiest.stops.end()}};
        busiest.stops.erase(middle, busiest.stops.end());
        result.routes.push_back(std::move(half));
    }
    return result;
}

} // namespace paretour
