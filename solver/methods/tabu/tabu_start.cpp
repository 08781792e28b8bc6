#include "solver/methods/tabu/tabu_start.h"

#include "solver/rules/feasibility.h"
#include "solver/search/local/moves.h"
#include "solver/search/local/repair.h"
#include "solver/search/local/savings.h"

namespace paretour {

TabuFleet::TabuFleet(const ProblemData& data, int wanted)
    : instance_(&data.instance()), available_(data.instance()), isSizeUnconfirmed_(wanted == 0) {
    const Instance& instance = data.instance();
    int size = wanted > 0 ? wanted : vehicleLowerBound(instance);
    // With a mixed fleet or time limits, the load bound is no guide, so a savings plan chooses.
    if (instance.typeCount() > 1 || data.timed() || instance.fleet[0].maxDuration < unlimited) {
        LocalSearchPlan sketch(data);
        loadIntoFleet(sketch, savingsRoutes(data, {}));
        size = wanted > 0 ? wanted : sketch.tracker().vehicles();
        for (const Route& route : sketch.plan().routes) {
            if (!route.stops.empty() && empty_.routeCount() < size) {
                empty_.routes.push_back({route.type, {}});
                available_.take(instance, route.type);
            }
        }
    }
    for (int left = std::min(size, instance.stopCount()) - empty_.routeCount(); left > 0; --left) {
        grow();
    }
}

void TabuFleet::grow() {
    std::optional<int> chosen;
    const auto merit = [&](int type) {
        return std::pair(-std::ranges::count(empty_.routes, type, &Route::type),
                         instance_->fleet[type].capacity);
    };
    for (int type = 0; type < instance_->typeCount(); ++type) {
        if (available_.has(*instance_, type) && (!chosen || merit(type) > merit(*chosen))) {
            chosen = type;
        }
    }
    if (chosen && empty_.routeCount() < instance_->stopCount()) {
        empty_.routes.push_back({*chosen, {}});
        available_.take(*instance_, *chosen);
    } else {
        isSizeUnconfirmed_ = false;
    }
}

void TabuFleet::fillGreedily(LocalSearchPlan& plan) const {
    plan.load(empty_, LocalSearchPlan::Fleet::Fixed);
    const int last = plan.routeCount() - 1;
    for (const int stop : instance_->stops() | std::views::reverse) {
        const auto takes = [&](int route) {
            return plan.room(route) >= instance_->nodes[stop].demand &&
                   bestPlacement(plan, stop, route).value.terms.feasible();
        };
        int route = 0;
        while (route < last && !takes(route)) {
            ++route;
        }
        plan.apply({1, {bestPlacement(plan, stop, route).proposal}});
    }
}

void TabuFleet::fillAtRandom(LocalSearchPlan& plan, Random& random) const {
    plan.load(empty_, LocalSearchPlan::Fleet::Fixed);
    std::vector<int> stops(instance_->stops().begin(), instance_->stops().end());
    random.shuffle(stops);
    for (const int stop : stops) {
        plan.apply({1, {bestPlacement(plan, stop, random.below(plan.routeCount())).proposal}});
    }
}

void useEveryVehicle(LocalSearchPlan& plan) {
    for (int route = 0; route < plan.routeCount(); ++route) {
        Move cheapest;
        double least = unlimited;
        for (const int stop : plan.data().instance().stops()) {
            if (plan.size(route) == 0 && plan.size(plan.positionOf(stop).route) > 1 &&
                bestPlacement(plan, stop, route).value.terms.feasible()) {
                const Move move = relocationOf(plan, stop, route);
                if (const double change = plan.costChange(move); change < least) {
                    least = change;
                    cheapest = move;
                }
            }
        }
        plan.apply(cheapest);
    }
}

} // namespace paretour
