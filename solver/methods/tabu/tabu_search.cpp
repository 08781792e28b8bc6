#include "solver/methods/tabu/tabu_search.h"

#include "solver/methods/tabu/relocations.h"
#include "solver/search/local/moves.h"

#include <numeric>

namespace paretour {
namespace {

/// From this step on, 2-opt is applied to any plan within this factor of the best plan's cost.
constexpr int firstGoodStep = 100;
constexpr double goodCostFactor = 1.1;

constexpr double leastAlpha = 0.1;

std::pair<int, int> tenureRange(int stops) {
    if (stops < 100) {
        return {30, stops < 50 ? 35 : 40};
    }
    return stops < 200 ? std::pair(60, 100) : std::pair(100, 200);
}

class TabuSearch {
public:
    TabuSearch(Searcher& searcher, LocalSearchPlan& plan, const TabuScales& scales,
               std::span<const double> weights)
        : searcher_(&searcher),
          plan_(&plan),
          scales_(&scales),
          relocations_(plan),
          detours_(plan.data()),
          lambda_(searcher.parameters().number("lambda")),
          tenure_(searcher.parameters().integer("tenure")),
          attributes_(relocations_.size()),
          optimisedAt_(plan.routeCount(), -1),
          // If the fewest vehicles come first, the search may empty routes. Otherwise it may not.
          leastVehicles_(searcher.instance().fewestVehiclesFirst ? 1 : plan.tracker().vehicles()) {
        for (std::size_t k = 0; k < weights.size(); ++k) {
            factors_[k] = weights[k] / scales.objectives[k];
        }
        note();
    }

    void step() {
        ++steps_;
        for (int route = 0; route < plan_->routeCount(); ++route) {
            if (route % 16 == 15 && !searcher_->active()) {
                return;
            }
            relocations_.refresh(route);
        }
        if (const auto [stop, route] = choose(); stop != nowhere) {
            const auto [least, most] = tenureRange(searcher_->instance().stopCount());
            attributes_[relocations_.at(stop, plan_->positionOf(stop).route)].tabuUntil =
                steps_ + (tenure_ > 0 ? tenure_ : searcher_->random.between(least, most));
            ++attributes_[relocations_.at(stop, route)].timesAdded;
            plan_->apply(relocationOf(*plan_, stop, route));
        }
        alpha_ = plan_->feasible() ? std::max(leastAlpha, alpha_ - 1) : alpha_ + 1;
        note();
    }

    /// Repairs the plan with swaps too, since relocations alone cannot pack a nearly full fleet.
    void restoreFeasibility() {
        searcher_->restoreFeasibility(*plan_);
        useEveryVehicle(*plan_);
        note();
    }

    [[nodiscard]] std::int64_t steps() const { return steps_; }
    [[nodiscard]] bool hasResult() const { return result_.plan != nullptr; }
    [[nodiscard]] const TabuOutcome& result() const { return result_; }

private:
    /// The search's memory of one attribute, which is the assignment of one stop to one route.
    struct Attribute {
        std::int64_t tabuUntil = 0;
        double timesAdded = 0;
    };

    [[nodiscard]] double weighted(const Scores& scores) const {
        return std::inner_product(scores.begin(), scores.end(), factors_.begin(), 0.0);
    }

    /// Returns the stop to move and its new route. Any improving move takes precedence. Among the
    /// others, a frequency penalty favours attributes that were seldom added.
    [[nodiscard]] std::pair<int, int> choose() const {
        const ObjectiveTracker& tracker = plan_->tracker();
        const std::span<const Objective> objectives = searcher_->objectives();
        const double present = weighted(tracker.scores(objectives));
        const CostTerms& terms = tracker.terms();
        std::pair<int, int> chosen{nowhere, 0};
        std::pair<bool, double> least{true, unlimited};
        for (const int stop : searcher_->instance().stops()) {
            const int from = plan_->positionOf(stop).route;
            if (plan_->size(from) == 1 && tracker.vehicles() <= leastVehicles_) {
                continue;
            }
            const double dropped = attributes_[relocations_.at(stop, from)].timesAdded;
            for (int route = 0; route < plan_->routeCount(); ++route) {
                if (route == from) {
                    continue;
                }
                const MoveEffect effect = relocations_.effectOf(stop, route);
                double excessAfter = 0;
                double scaledChange = 0;
                for (int limit = 0; limit < LimitCount; ++limit) {
                    const double change = tracker.excessChange(limit, effect);
                    excessAfter += terms.excess[limit] + change;
                    scaledChange += change / scales_->excess[limit];
                }
                const double after = weighted(tracker.scores(objectives, effect));
                const Attribute& attribute = attributes_[relocations_.at(stop, route)];
                if (attribute.tabuUntil >= steps_ &&
                    (withTolerance(after) >= bestValue_ || excessAfter > searchTolerance)) {
                    continue;
                }
                double value = after - present + alpha_ * scaledChange;
                const bool worsens = value > 0;
                if (worsens) {
                    value += lambda_ * (attribute.timesAdded + 1 - dropped) /
                             static_cast<double>(steps_);
                }
                if (std::pair(worsens, value) < least) {
                    least = {worsens, value};
                    chosen = {stop, route};
                }
            }
        }
        return chosen;
    }

    void note() {
        if (!plan_->feasible() || plan_->tracker().vehicles() < leastVehicles_) {
            return;
        }
        const ObjectiveTracker& tracker = plan_->tracker();
        bool promising = noteIfBest();
        if (steps_ >= firstGoodStep && tracker.terms().cost < goodCostFactor * bestCost_) {
            optimiseRoutes();
            promising = noteIfBest() || promising;
        }
        const Scores scores = tracker.scores(searcher_->objectives());
        if (promising || withTolerance(weighted(scores)) < result_.value ||
            searcher_->wants(scores, tracker.terms().cost, tracker.vehicles())) {
            offer();
        }
    }

    bool noteIfBest() {
        const double value = weighted(plan_->tracker().scores(searcher_->objectives()));
        if (withTolerance(value) >= bestValue_) {
            return false;
        }
        bestValue_ = value;
        bestCost_ = plan_->tracker().terms().cost;
        return true;
    }

    void optimiseRoutes() {
        for (int index = 0; index < plan_->routeCount(); ++index) {
            if (optimisedAt_[index] < plan_->changedAt(index)) {
                if (Route route = plan_->routeAt(index).route(); detours_.removeDetours(route)) {
                    plan_->rewrite(index, route.stops);
                }
                optimisedAt_[index] = plan_->clock();
            }
        }
    }

    void offer() {
        if (const std::optional<ScoredPlan> found = searcher_->finish(plan_->plan())) {
            searcher_->keep(*found);
            if (weighted(found->scores) < result_.value) {
                result_ = {found->plan, weighted(found->scores)};
            }
        }
    }

    Searcher* searcher_;
    LocalSearchPlan* plan_;
    const TabuScales* scales_;
    Relocations relocations_;
    DetourRemover detours_;
    Scores factors_{};
    double lambda_;
    int tenure_;
    /// The penalty factor on all excess. The thesis has two, but they move together.
    double alpha_ = 1;
    std::int64_t steps_ = 0;
    std::vector<Attribute> attributes_;
    std::vector<std::int64_t> optimisedAt_;
    int leastVehicles_;
    double bestValue_ = unlimited;
    double bestCost_ = unlimited;
    /// The best plan after removing detours, which need not be the best plan visited.
    TabuOutcome result_;
};

} // namespace

TabuOutcome tabuSearch(Searcher& searcher, TabuFleet& fleet, const TabuScales& scales,
                       std::span<const double> weights, double until) {
    const int patience = 1000 + 10 * searcher.instance().stopCount();
    LocalSearchPlan plan(searcher.data());
    while (true) {
        if (searcher.parameters().integer("start") == 0) {
            fleet.fillGreedily(plan);
        } else {
            fleet.fillAtRandom(plan, searcher.random);
        }
        useEveryVehicle(plan);
        TabuSearch search(searcher, plan, scales, weights);
        const auto needsVehicle = [&] {
            return !search.hasResult() && fleet.isSizeUnconfirmed() && search.steps() >= patience;
        };
        // While the fleet size is in doubt, go on past `until`, since later weights need it too.
        while (!needsVehicle() &&
               searcher.active(search.hasResult() || !fleet.isSizeUnconfirmed() ? until : 1)) {
            search.step();
            if (!search.hasResult() && !fleet.isSizeUnconfirmed() &&
                search.steps() % patience == 0) {
                search.restoreFeasibility();
            }
            searcher.countIteration();
        }
        if (!needsVehicle()) {
            fleet.confirm();
            return search.result();
        }
        fleet.grow();
    }
}

} // namespace paretour
