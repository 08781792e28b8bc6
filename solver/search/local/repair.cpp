#include "solver/search/local/repair.h"

#include "solver/model/plan_edits.h"
#include "solver/search/local/moves.h"

namespace paretour {
namespace {

/// The cost, with so high a price on broken limits that they come first.
double strictPrice(const SearchSpace& space, const Figures& figures) {
    const double broken = figures.overload / space.typicalDemand() +
                          figures.lateness / space.typicalTime() +
                          0.01 * (figures.overloaded + figures.late);
    return figures.cost + 1e5 * space.typicalCost() * broken;
}

/// Local search in which each route's broken limits weigh more the longer they last, which pushes
/// them on to routes that can absorb them.
class Mender {
public:
    explicit Mender(WorkingPlan& plan) : plan_(&plan) {}

    void relieve(int route, Random& random) {
        weights_.resize(plan_->routeCount(), 1);
        best_ = {};
        leastChange_ = -1e-3 * plan_->space().typicalCost();
        // A sample of the stops bounds the step on a long route.
        constexpr int mostTried = 20;
        const int size = plan_->size(route);
        const int start = random.below(size);
        for (int tried = 0; tried < std::min(size, mostTried); ++tried) {
            tryMovesOf(plan_->path(route).node(1 + (start + tried) % size));
        }
        if (best_.count > 0) {
            plan_->apply(best_);
        } else {
            weights_[route] *= 1.5;
        }
    }

private:
    void tryMovesOf(int stop) {
        const Spot from = spotBefore(*plan_, stop);
        for (int route = 0; route < plan_->routeCount(); ++route) {
            for (int position = 0; position <= plan_->size(route) && plan_->isUsable(route);
                 ++position) {
                consider(exchangeAfter(*plan_, from, 1, {route, position}, 0));
                consider(exchangeAfter(*plan_, from, 1, {route, position}, 1));
            }
        }
    }

    void consider(const std::optional<Move>& move) {
        if (!move) {
            return;
        }
        double change = 0;
        for (const Splice& splice : move->parts()) {
            change += priceOf(splice.route, plan_->valueOf(splice).figures) -
                      priceOf(splice.route, plan_->tally().of(splice.route).figures);
        }
        if (change < leastChange_) {
            leastChange_ = change;
            best_ = *move;
        }
    }

    [[nodiscard]] double priceOf(int route, const Figures& figures) const {
        return figures.cost +
               weights_[route] * (strictPrice(plan_->space(), figures) - figures.cost);
    }

    WorkingPlan* plan_;
    std::vector<double> weights_;
    Move best_;
    double leastChange_ = 0;
};

} // namespace

std::optional<int> bestTypeFor(const SearchSpace& space, const Stretch& stops,
                               const Garage& garage) {
    std::optional<int> best;
    double least = unlimited;
    for (int type = 0; type < space.instance().typeCount(); ++type) {
        if (garage.has(space.instance(), type)) {
            const double price = strictPrice(space, stops.asRoute(space, type).figures);
            best = price < least ? type : best;
            least = std::min(least, price);
        }
    }
    return best;
}

void insertCheapest(WorkingPlan& plan, std::span<const int> stops) {
    for (const int stop : stops) {
        Move best{1, {}};
        double least = unlimited;
        for (int route = 0; route < plan.routeCount(); ++route) {
            if (plan.isUsable(route)) {
                const Placement place = bestPlacement(plan, stop, route);
                const double price = strictPrice(plan.space(), place.value.figures) -
                                     strictPrice(plan.space(), plan.tally().of(route).figures);
                if (price < least) {
                    least = price;
                    best.splices[0] = place.splice;
                }
            }
        }
        plan.apply(best);
    }
}

void loadIntoFleet(WorkingPlan& plan, std::vector<std::vector<int>> groups) {
    const SearchSpace& space = plan.space();
    std::vector<Stretch> stretches;
    std::vector<int> order;
    for (const std::vector<int>& group : groups) {
        order.push_back(static_cast<int>(stretches.size()));
        stretches.push_back(Stretch::of(space, group));
    }
    std::ranges::stable_sort(order, std::greater{}, [&](int index) {
        return std::pair(stretches[index].load, stretches[index].stops);
    });
    Garage garage(space.instance());
    Plan fitted{std::vector<Route>(groups.size())};
    std::vector<int> left;
    for (const int index : order) {
        const std::optional<int> type = bestTypeFor(space, stretches[index], garage);
        if (type && !groups[index].empty()) {
            garage.take(space.instance(), *type);
            fitted.routes[index] = {*type, std::move(groups[index])};
        } else {
            left.insert(left.end(), groups[index].begin(), groups[index].end());
        }
    }
    plan.load(withoutUnused(std::move(fitted)), WorkingPlan::Fleet::Open);
    insertCheapest(plan, left);
}

bool mend(WorkingPlan& plan, Random& random, const std::function<bool()>& goOn) {
    Mender mender(plan);
    const int steps = 200 + 2 * plan.space().instance().stopCount();
    for (int step = 0; step < steps && !plan.feasible() && goOn(); ++step) {
        int route = random.below(plan.routeCount());
        while (plan.tally().of(route).figures.feasible()) {
            route = (route + 1) % plan.routeCount();
        }
        mender.relieve(route, random);
    }
    return plan.feasible();
}

} // namespace paretour
