#include "solver/search/local/savings.h"

#include "solver/search/local/homes.h"
#include "solver/search/local/stretch.h"

namespace paretour {
namespace {

struct Saving {
    double amount = 0;
    int from = 0;
    int to = 0;
};

std::vector<Saving> savingsOf(const SearchSpace& space, std::span<const int> homes,
                              SavingsShape shape) {
    std::vector<Saving> savings;
    for (const int from : space.instance().stops()) {
        const VehicleType& type = space.instance().fleet[homes[from]];
        const double back = space.distance(from, endOf(type));
        const double fixed = type.costPerDistance > 0 ? type.fixedCost / type.costPerDistance : 0;
        for (const int to : space.neighbours(from)) {
            const double out = space.distance(type.depot, to);
            const double amount =
                fixed + back + out - shape.link * space.distance(from, to) +
                shape.asymmetry * std::abs(space.distance(type.depot, from) - out);
            if (homes[to] == homes[from] && amount >= 0) {
                savings.push_back({amount, from, to});
            }
        }
    }
    std::ranges::stable_sort(savings, std::greater{}, &Saving::amount);
    return savings;
}

} // namespace

std::vector<std::vector<int>> savingsRoutes(const SearchSpace& space, SavingsShape shape) {
    const Instance& instance = space.instance();
    std::vector<int> homes(instance.nodes.size());
    std::vector<int> routeOf(instance.nodes.size());
    std::vector<std::vector<int>> routes(instance.nodes.size());
    for (const int stop : instance.stops()) {
        homes[stop] = homeTypeOf(space, stop);
        routeOf[stop] = stop;
        routes[stop] = {stop};
    }
    std::vector<int> joined;
    for (const auto& [amount, from, to] : savingsOf(space, homes, shape)) {
        std::vector<int>& head = routes[routeOf[from]];
        std::vector<int>& tail = routes[routeOf[to]];
        const VehicleType& type = instance.fleet[homes[from]];
        const bool mayTurn = space.symmetric() && !type.open && type.endDepot == type.depot;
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
        if (Stretch::of(space, joined).asRoute(space, homes[from]).figures.feasible()) {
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
