#include "solver/methods/gvns/descent.h"

namespace paretour::gvns {
namespace {

class Descent {
public:
    Descent(Searcher& searcher, LocalSearchPlan& plan, Objective focus)
        : searcher_(&searcher), plan_(&plan), focus_(focus) {
        settledAt_.fill(std::vector<std::int64_t>(plan.routeCount(), -1));
    }

    /// Descends in one neighbourhood, and returns whether its objective reached a new record. The
    /// two objectives undo each other's moves, so counting any improvement would cycle for ever.
    bool search(Neighbourhood neighbourhood) {
        const Objective objective = neighbourhood.starred ? focus_ : Objective::Cost;
        bool moved = false;
        while (neighbourhood.starred ? moveOn(busiestRoute(), neighbourhood)
                                     : moveOnEachRoute(neighbourhood)) {
            moved = true;
        }
        double& record = records_[neighbourhood.starred ? 1 : 0];
        const double value = plan_->tracker().value(objective);
        const bool improved = moved && withTolerance(value) < record;
        record = std::min(record, value);
        return improved;
    }

    [[nodiscard]] bool changedArchive() const { return changedArchive_; }

private:
    [[nodiscard]] int busiestRoute() const {
        return std::ranges::max(std::views::iota(0, plan_->routeCount()), {}, [&](int route) {
            const RouteValue& value = plan_->tracker().of(route);
            return focus_ == Objective::Waiting    ? value.terms.waiting
                   : focus_ == Objective::Duration ? value.terms.duration
                                                   : value.workload;
        });
    }

    bool moveOnEachRoute(Neighbourhood neighbourhood) {
        bool moved = false;
        for (int route = 0; route < plan_->routeCount(); ++route) {
            if (moveOn(route, neighbourhood)) {
                moved = true;
            } else {
                settledAt_[static_cast<int>(neighbourhood.kind)][route] = plan_->clock();
            }
        }
        return moved;
    }

    [[nodiscard]] bool isWorthTrying(int route, int other, Neighbourhood neighbourhood) const {
        if (joinsTwoRoutes(neighbourhood.kind) == (route == other) || !plan_->isUsable(other)) {
            return false;
        }
        // What a move does to the cost depends on its two routes alone.
        return neighbourhood.starred ||
               ((neighbourhood.kind != Kind::Exchange || other > route) &&
                std::max(plan_->changedAt(route), plan_->changedAt(other)) >
                    settledAt_[static_cast<int>(neighbourhood.kind)][route]);
    }

    /// Applies the best improving move of the route's stops, with ties going to the cheapest.
    bool moveOn(int route, Neighbourhood neighbourhood) {
        const ObjectiveTracker& tracker = plan_->tracker();
        const Objective objective = neighbourhood.starred ? focus_ : Objective::Cost;
        const double present = tracker.value(objective);
        const double enough = present - 1e-7 * (1 + present);
        std::pair<double, double> least{enough, -unlimited};
        Move best;
        const auto consider = [&](const Move& move) {
            if (!neighbourhood.starred && present + plan_->costChange(move) > least.first) {
                return;
            }
            if (const std::optional<MoveEffect> effect = plan_->feasibleEffect(move)) {
                const std::pair value(tracker.value(objective, *effect),
                                      tracker.change(&CostTerms::cost, *effect));
                best = value < least ? move : best;
                least = std::min(least, value);
            }
        };
        // The clock is read about as often on long routes as on short ones.
        constexpr int movesPerLook = 500;
        for (int other = 0; other < plan_->routeCount(); ++other) {
            const int stops = isWorthTrying(route, other, neighbourhood) ? plan_->size(route) : 0;
            for (int position = 1; position <= stops; ++position) {
                sinceLook_ += 1 + plan_->size(other);
                if (sinceLook_ > movesPerLook) {
                    if (!searcher_->active()) {
                        return false;
                    }
                    sinceLook_ = 0;
                }
                forEachMove(*plan_, neighbourhood.kind, {route, position}, other, consider);
            }
        }
        if (best.count > 0) {
            plan_->apply(best);
            changedArchive_ = searcher_->offerIfWanted(*plan_) || changedArchive_;
        }
        return best.count > 0;
    }

    Searcher* searcher_;
    LocalSearchPlan* plan_;
    Objective focus_;
    std::array<double, 2> records_{unlimited, unlimited};
    /// For each kind and route, the plan's clock when the route last had no move to lower the cost.
    std::array<std::vector<std::int64_t>, 5> settledAt_;
    int sinceLook_ = 0;
    bool changedArchive_ = false;
};

} // namespace

std::vector<Neighbourhood> neighbourhoodOrder(int index) {
    // The orders come in pairs, the second of which puts the starred ones first. They differ in
    // how many kinds are searched for one objective before the other has its turn.
    const std::array<std::vector<int>, 3> blocks{{{5}, {1, 1, 1, 1, 1}, {3, 2}}};
    const bool starredFirst = index % 2 == 1;
    std::vector<Neighbourhood> order;
    int first = 0;
    for (const int size : blocks[index / 2]) {
        for (const bool starred : {starredFirst, !starredFirst}) {
            for (int kind = first; kind < first + size; ++kind) {
                order.push_back({static_cast<Kind>(kind), starred});
            }
        }
        first += size;
    }
    return order;
}

bool descend(Searcher& searcher, LocalSearchPlan& plan, std::span<const Neighbourhood> order,
             Objective focus) {
    Descent descent(searcher, plan, focus);
    for (std::size_t k = 0; k < order.size() && searcher.active();) {
        k = descent.search(order[k]) ? 0 : k + 1;
    }
    return descent.changedArchive();
}

} // namespace paretour::gvns
