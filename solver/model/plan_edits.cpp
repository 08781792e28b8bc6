#include "solver/model/plan_edits.h"

#include "solver/model/available_vehicles.h"
#include "solver/model/evaluation.h"

namespace paretour {

std::optional<int> routeServing(const Plan& plan, int stop) {
    for (int route = 0; route < plan.routeCount(); ++route) {
        if (std::ranges::count(plan.routes[route].stops, stop) > 0) {
            return route;
        }
    }
    return std::nullopt;
}

Plan withStopMoved(Plan plan, int stop, const Destination& destination) {
    if (destination.before == stop) {
        return plan;
    }
    if (destination.route) {
        plan.routes.resize(std::max(plan.routeCount(), *destination.route + 1));
        Route& route = plan.routes[*destination.route];
        route.type = route.stops.empty() ? destination.type : route.type;
    }
    for (Route& route : plan.routes) {
        std::erase(route.stops, stop);
    }
    if (destination.route) {
        std::vector<int>& stops = plan.routes[*destination.route].stops;
        stops.insert(std::ranges::find(stops, destination.before.value_or(-1)), stop);
    }
    plan.dropUnusedAtEnd();
    return plan;
}

Plan withRouteReversed(Plan plan, int route) {
    std::ranges::reverse(plan.routes[route].stops);
    return plan;
}

Plan withoutUnused(Plan plan) {
    std::erase_if(plan.routes, [](const Route& route) { return route.stops.empty(); });
    return plan;
}

std::vector<Destination> spareVehicles(const Instance& instance, const Plan& plan) {
    AvailableVehicles available(instance);
    available.take(instance, plan);
    int number = plan.routeCount();
    while (std::ranges::count(instance.lostRoutes, number) > 0) {
        ++number;
    }
    std::vector<Destination> spare;
    for (int type = 0; type < instance.typeCount(); ++type) {
        if (available.has(instance, type)) {
            spare.push_back({number, type});
        }
    }
    return spare;
}

void insertWhereBest(const Instance& instance, Route& route, int stop, int fixed) {
    std::vector<int>& stops = route.stops;
    stops.push_back(stop);
    const auto last = static_cast<int>(stops.size()) - 1;
    const int first = std::min(fixed, last);
    std::pair best(unlimited, unlimited);
    int bestPosition = last;
    for (int position = last; position >= first; --position) {
        const Schedule schedule = scheduleOf(instance, route);
        std::pair standing(0.0, schedule.length);
        for (const Violation& fault : violationsOf(instance, route, schedule)) {
            standing.first +=
                fault.kind == ViolationKind::Overload ? 0 : fault.actual - fault.limit;
        }
        if (standing < best) {
            best = standing;
            bestPosition = position;
        }
        if (position > first) {
            std::swap(stops[position], stops[position - 1]);
        }
    }
    std::rotate(stops.begin() + first, stops.begin() + first + 1, stops.begin() + bestPosition + 1);
}

Destination bestPlaceIn(const Instance& instance, const Plan& plan, int route, int stop) {
    Route trial = plan.routes[route];
    std::erase(trial.stops, stop);
    const auto lock = std::ranges::find(instance.locks, route, &Lock::route);
    insertWhereBest(instance, trial, stop,
                    lock == instance.locks.end() ? 0 : static_cast<int>(lock->first.size()));
    const auto next = std::ranges::find(trial.stops, stop) + 1;
    return {route, trial.type, next == trial.stops.end() ? std::nullopt : std::optional(*next)};
}

} // namespace paretour
