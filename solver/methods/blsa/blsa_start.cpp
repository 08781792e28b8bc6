#include "solver/methods/blsa/blsa_start.h"

#include "solver/distance/layout.h"
#include "solver/search/local/moves.h"
#include "solver/search/local/repair.h"
#include "solver/search/local/savings.h"

#include <numbers>

namespace paretour::blsa {

void packTightly(WorkingPlan& plan) {
    const Instance& instance = plan.space().instance();
    // The pair that leaves the least room is always in the route that was last filled, until no
    // stop fits there. So the routes fill one by one, each time with the largest stop that fits.
    std::vector<int> left(instance.stops().begin(), instance.stops().end());
    std::ranges::stable_sort(left, std::greater{},
                             [&](int stop) { return instance.nodes[stop].demand; });
    plan.load({}, WorkingPlan::Fleet::Open);
    for (std::size_t before = 0; before != left.size() && !left.empty();) {
        before = left.size();
        const int route = std::ranges::max(plan.spares(), {}, [&](int spare) {
            return spare == Slice::noRoute ? -1 : plan.vehicle(spare).capacity;
        });
        std::erase_if(left, [&](int stop) {
            if (route == Slice::noRoute || plan.path(route).load() + instance.nodes[stop].demand >
                                               plan.vehicle(route).capacity + searchTolerance) {
                return false;
            }
            const Placement place = bestPlacement(plan, stop, route);
            if (place.value.figures.feasible()) {
                plan.apply({1, {place.splice}});
            }
            return place.value.figures.feasible();
        });
    }
    for (const int stop : left) {
        insertCheapest(plan, stop);
    }
}

void insertByAngle(WorkingPlan& plan, double rayAngle) {
    const Instance& instance = plan.space().instance();
    const std::vector<Point> points = layoutOf(instance).points;
    std::vector<std::pair<double, int>> order;
    for (const int stop : instance.stops()) {
        const Point& depot = points[instance.fleet[homeTypeOf(plan.space(), stop)].depot];
        const double angle = std::atan2(points[stop].y - depot.y, points[stop].x - depot.x);
        order.emplace_back(std::remainder(angle - rayAngle, 2 * std::numbers::pi), stop);
    }
    std::ranges::sort(order);
    plan.load({}, WorkingPlan::Fleet::Open);
    for (const int stop : order | std::views::values) {
        insertCheapest(plan, stop);
    }
}

} // namespace paretour::blsa
