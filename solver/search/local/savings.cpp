#include "solver/search/local/savings.h"

#include "solver/rules/route_segment.h"
#include "solver/search/local/depot_assignment.h"

namespace paretour {
namespace {

struct Saving {
    double amount = 0;
    int from = 0;
    int to = 0;
};

std::vector<Saving> savingsOf(const ProblemData& data, std::span<const int> homes,
                              SavingsShape shape) {
    std::vector<Saving> savings;
    for (const int from : data.instance().stops()) {
        const VehicleType& type = data.instance().fleet[homes[from]];
        const double back = data.distance(from, endOf(type));
        const double fixed = type.costPerDistance > 0 ? type.fixedCost / type.costPerDistance : 0;
        for (const int to : data.neighbours(from)) {
            const double out = data.distance(type.depot, to);
            const double amount = fixed + back + out - shape.link * data.distance(from, to) +
                                  shape.asymmetry * std::abs(data.distance(type.depot, from) - out);
            if (homes[to] == homes[from] && amount >= 0) {
                savings.push_back({amount, from, to});
            }
        }
    }
    std::ranges::stable_sort(savings, std::greater{}, &Saving::amount);
    return savings;
}

} // namespace

std::vector<std::vector<int>> savingsRoutes(const ProblemData& data, SavingsShape shape) {
    const Instance& instance = data.instance();
    std::vector<int> homes(instance.nodes.size());
    std::vector<int> routeOf(instance.nodes.size());
    std::vector<std::vector<int>> routes(instance.nodes.size());
    for (const int stop : instance.stops()) {
        homes[stop] = homeTypeOf(data, stop);
        routeOf[stop] = stop;
        routes[stop] = {stop};
    }
    std::vector<int> joined;
    for (const auto& [amount, from, to] : savingsOf(data, homes, shape)) {
        std::vector<int>& head = routes[routeOf[from]];
        std::vector<int>& tail = routes[routeOf[to]];
        const VehicleType& type = instance.fleet[homes[from]];
        const bool mayTurn = data.symmetric() && !type.open && type.endDepot == type.depot;
        const bool headEnds = head.back() == from || (mayTurn && head.front() == from);
        const bool tailBegins = tail.front() == to || (mayTurn && tail.back() == to);
        if (&head == &tail || !headEnds || !tailBegins) {
            continue;
        }
        joined = head;
        if (head.back() != from) {
            std::ranges::reverse(joined);
        }
        const auto seam = joined.insert(joined.end(), tail.begin(), tail.end());
        if (tail.front() != to) {
            std::reverse(seam, joined.end());
        }
        if (RouteSegment::of(data, joined).asRoute(data, homes[from]).terms.feasible()) {
            for (const int stop : tail) {
                routeOf[stop] = routeOf[from];
            }
            tail.clear();
            head = joined;
        }
    }
    std::erase_if(routes, [](const std::vector<int>& route) { return route.empty(); });
    return routes;
}

} // namespace paretour
