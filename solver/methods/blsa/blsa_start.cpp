#include "solver/methods/blsa/blsa_start.h"

#include "solver/search/local/depot_assignment.h"
#include "solver/search/local/moves.h"
#include "solver/search/local/repair.h"

#include <numbers>

namespace paretour::blsa {

void packTightly(LocalSearchPlan& plan) {
    const Instance& instance = plan.data().instance();
    // The insertion that leaves the least room is always into the route that was last extended. So
    // the routes fill one at a time, each step taking the largest stop that fits.
    std::vector<int> left(instance.stops().begin(), instance.stops().end());
    std::ranges::stable_sort(left, std::greater{},
                             [&](int stop) { return instance.nodes[stop].demand; });
    plan.load({}, LocalSearchPlan::Fleet::Growing);
    for (std::size_t before = 0; before != left.size() && !left.empty();) {
        before = left.size();
        const int route = std::ranges::max(plan.spares(), {}, [&](int spare) {
            return spare == StopRange::noRoute ? -1 : plan.vehicle(spare).capacity;
        });
        std::erase_if(left, [&](int stop) {
            if (route == StopRange::noRoute || plan.room(route) < instance.nodes[stop].demand) {
                return false;
            }
            const Placement place = bestPlacement(plan, stop, route);
            if (place.value.terms.feasible()) {
                plan.apply({1, {place.proposal}});
            }
            return place.value.terms.feasible();
        });
    }
    insertCheapest(plan, left);
}

void insertByAngle(LocalSearchPlan& plan, double rayAngle) {
    const Instance& instance = plan.data().instance();
    const std::vector<double> angles = anglesFromHome(plan.data());
    std::vector<int> stops(instance.stops().begin(), instance.stops().end());
    std::ranges::stable_sort(stops, {}, [&](int stop) {
        return std::remainder(angles[stop] - rayAngle, 2 * std::numbers::pi);
    });
    plan.load({}, LocalSearchPlan::Fleet::Growing);
    insertCheapest(plan, stops);
}

} // namespace paretour::blsa
