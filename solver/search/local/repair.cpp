#include "solver/search/local/repair.h"

#include "solver/model/plan_edits.h"
#include "solver/search/local/moves.h"

namespace paretour {
namespace {

/// Returns the cost plus penalties so high that any broken limit outweighs it.
double feasibilityFirstCost(const ProblemData& data, const CostTerms& terms) {
    double excess = 0;
    int breaches = 0;
    for (int limit = 0; limit < LimitCount; ++limit) {
        excess += terms.excess[limit] / data.typicalUsage(limit);
        breaches += terms.breaches[limit];
    }
    return terms.cost + 1e5 * data.typicalCost() * (excess + 0.01 * breaches);
}

/// A local search that raises a route's penalty weight whenever it cannot reduce that route's
/// excess, which pushes the excess on to routes that can absorb it.
class FeasibilityRepair {
public:
    explicit FeasibilityRepair(LocalSearchPlan& plan) : plan_(&plan) {}

    void relieve(int route, Random& random) {
        weights_.resize(plan_->routeCount(), 1);
        best_ = {};
        leastChange_ = -1e-3 * plan_->data().typicalCost();
        // Only a sample of the stops is tried, to bound the time of a step on a long route.
        constexpr int mostTried = 20;
        const int size = plan_->size(route);
        const int start = random.below(size);
        for (int tried = 0; tried < std::min(size, mostTried); ++tried) {
            tryMovesOf(plan_->routeAt(route).node(1 + (start + tried) % size));
        }
        if (best_.count > 0) {
            plan_->apply(best_);
        } else {
            weights_[route] *= 1.5;
        }
    }

private:
    void tryMovesOf(int stop) {
        const RoutePosition from = positionBefore(*plan_, stop);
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
        for (const RouteProposal& proposal : move->parts()) {
            change += priceOf(proposal.route, plan_->valueOf(proposal).terms) -
                      priceOf(proposal.route, plan_->tracker().of(proposal.route).terms);
        }
        if (change < leastChange_) {
            leastChange_ = change;
            best_ = *move;
        }
    }

    [[nodiscard]] double priceOf(int route, const CostTerms& terms) const {
        return terms.cost +
               weights_[route] * (feasibilityFirstCost(plan_->data(), terms) - terms.cost);
    }

    LocalSearchPlan* plan_;
    std::vector<double> weights_;
    Move best_;
    double leastChange_ = 0;
};

} // namespace

std::optional<int> bestTypeFor(const ProblemData& data, const RouteSegment& stops,
                               const AvailableVehicles& available) {
    std::optional<int> best;
    double least = unlimited;
    for (int type = 0; type < data.instance().typeCount(); ++type) {
        if (available.has(data.instance(), type)) {
            const double price = feasibilityFirstCost(data, stops.asRoute(data, type).terms);
            best = price < least ? type : best;
            least = std::min(least, price);
        }
    }
    return best;
}

void insertCheapest(LocalSearchPlan& plan, std::span<const int> stops) {
    for (const int stop : stops) {
        Move best{1, {}};
        double least = unlimited;
        for (int route = 0; route < plan.routeCount(); ++route) {
            if (plan.isUsable(route)) {
                const Placement place = bestPlacement(plan, stop, route);
                const double price =
                    feasibilityFirstCost(plan.data(), place.value.terms) -
                    feasibilityFirstCost(plan.data(), plan.tracker().of(route).terms);
                if (price < least) {
                    least = price;
                    best.proposals[0] = place.proposal;
                }
            }
        }
        plan.apply(best);
    }
}

void loadIntoFleet(LocalSearchPlan& plan, std::vector<std::vector<int>> groups) {
    const ProblemData& data = plan.data();
    std::vector<RouteSegment> segments;
    std::vector<int> order;
    for (const std::vector<int>& group : groups) {
        order.push_back(static_cast<int>(segments.size()));
        segments.push_back(RouteSegment::of(data, group));
    }
    std::ranges::stable_sort(order, std::greater{}, [&](int index) {
        return std::pair(segments[index].totals.load, segments[index].totals.stops);
    });
    AvailableVehicles available(data.instance());
    Plan fitted{std::vector<Route>(groups.size())};
    std::vector<int> left;
    for (const int index : order) {
        const std::optional<int> type = bestTypeFor(data, segments[index], available);
        if (type && !groups[index].empty()) {
            available.take(data.instance(), *type);
            fitted.routes[index] = {*type, std::move(groups[index])};
        } else {
            left.insert(left.end(), groups[index].begin(), groups[index].end());
        }
    }
    plan.load(withoutUnused(std::move(fitted)), LocalSearchPlan::Fleet::Growing);
    insertCheapest(plan, left);
}

bool restoreFeasibility(LocalSearchPlan& plan, Random& random, const std::function<bool()>& goOn) {
    FeasibilityRepair repair(plan);
    const int steps = 200 + 2 * plan.data().instance().stopCount();
    for (int step = 0; step < steps && !plan.feasible() && goOn(); ++step) {
        int route = random.below(plan.routeCount());
        while (plan.tracker().of(route).terms.feasible()) {
            route = (route + 1) % plan.routeCount();
        }
        repair.relieve(route, random);
    }
    return plan.feasible();
}

} // namespace paretour
