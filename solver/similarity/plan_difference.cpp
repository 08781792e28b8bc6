#include "solver/similarity/plan_difference.h"

#include "solver/model/schedule.h"

namespace paretour {
namespace {

using Leg = PlanDifference::Leg;

std::pair<int, int> endsOf(const Leg& leg) {
    return std::minmax(leg.from, leg.to);
}

std::vector<Leg> sortedLegs(const Instance& instance, const Plan& plan) {
    std::vector<Leg> legs;
    for (int route = 0; route < plan.routeCount(); ++route) {
        const std::vector<int> path = pathOf(instance, plan.routes[route]);
        for (std::size_t index = 1; index < path.size(); ++index) {
            legs.push_back({path[index - 1], path[index], route});
        }
    }
    std::ranges::sort(legs, {}, endsOf);
    return legs;
}

std::vector<int> vehiclesOfSecond(const Instance& instance, const Plan& first, const Plan& second,
                                  Matching matching) {
    const std::vector<int> partner = matchRoutes(
        first, second,
        overlapsOf(routeOfEachNode(instance, first), routeOfEachNode(instance, second)), matching);
    std::vector<int> vehicles(second.routes.size(), unmatched);
    for (int route = 0; route < first.routeCount(); ++route) {
        if (partner[route] != unmatched) {
            vehicles[partner[route]] = route;
        }
    }
    int next = first.routeCount();
    for (int& vehicle : vehicles) {
        vehicle = vehicle == unmatched ? next++ : vehicle;
    }
    return vehicles;
}

} // namespace

std::vector<PlanDifference::Transfer> transfersBetween(const Instance& instance, const Plan& first,
                                                       const Plan& second, Matching matching) {
    const std::vector<int> inFirst = routeOfEachNode(instance, first);
    const std::vector<int> inSecond = routeOfEachNode(instance, second);
    const std::vector<int> partner =
        matchRoutes(first, second, overlapsOf(inFirst, inSecond), matching);
    std::vector<PlanDifference::Transfer> transfers;
    for (int route = 0; route < first.routeCount(); ++route) {
        for (const int stop : first.routes[route].stops) {
            if (inFirst[stop] == route &&
                (inSecond[stop] == unmatched || inSecond[stop] != partner[route])) {
                transfers.push_back({stop, route, inSecond[stop]});
            }
        }
    }
    for (const int stop : instance.stops()) {
        if (inFirst[stop] == unmatched && inSecond[stop] != unmatched) {
            transfers.push_back({stop, unmatched, inSecond[stop]});
        }
    }
    return transfers;
}

PlanDifference differenceOf(const Instance& instance, const Plan& first, const Plan& second,
                            Matching matching) {
    const std::vector<Leg> a = sortedLegs(instance, first);
    const std::vector<Leg> b = sortedLegs(instance, second);
    PlanDifference difference;
    std::ranges::set_intersection(a, b, std::back_inserter(difference.shared), {}, endsOf, endsOf);
    std::ranges::set_difference(a, b, std::back_inserter(difference.own[0]), {}, endsOf, endsOf);
    std::ranges::set_difference(b, a, std::back_inserter(difference.own[1]), {}, endsOf, endsOf);
    difference.transfers = transfersBetween(instance, first, second, matching);
    difference.vehicleOfSecond = vehiclesOfSecond(instance, first, second, matching);
    return difference;
}

} // namespace paretour
