#include "solver/methods/moead/local_search.h"

#include "solver/search/local/moves.h"

namespace paretour::moead {

LocalSearch::LocalSearch(LocalSearchPlan& plan, const WeightedSum& weightedSum, NearStops& near,
                         std::function<bool()> goOn)
    : plan_(&plan),
      weightedSum_(weightedSum),
      near_(&near),
      goOn_(std::move(goOn)),
      leastGain_(1e-10 * (1 + weightedSum.of(plan.tracker().terms(), plan.tracker().vehicles()))) {}

void LocalSearch::run(Strategy strategy, Random& random) {
    std::array operators{Operator::Relocate, Operator::Swap, Operator::TwoOptStar};
    random.shuffle(operators);
    for (const Operator kind : operators) {
        descend(kind, strategy, random);
    }
}

void LocalSearch::descend(Operator kind, Strategy strategy, Random& random) {
    const Instance& instance = plan_->data().instance();
    std::vector<int> stops(instance.stops().begin(), instance.stops().end());
    for (std::int64_t before = -1; before < plan_->clock();) {
        before = plan_->clock();
        random.shuffle(stops);
        Gain best;
        for (std::size_t index = 0; index < stops.size(); ++index) {
            if (index % 64 == 0 && !goOn_()) {
                return;
            }
            if (findBestMove(kind, stops[index], best) && strategy == Strategy::FirstBest) {
                plan_->apply(best.move);
                best = {};
            }
        }
        plan_->apply(best.move);
    }
}

bool LocalSearch::findBestMove(Operator kind, int stop, Gain& best) {
    const LocalSearchPlan& plan = *plan_;
    const RoutePosition after = plan.positionOf(stop);
    const RoutePosition before = positionBefore(plan, stop);
    bool improves = false;
    const auto attempt = [&](const std::optional<Move>& move) {
        improves = consider(move, best) || improves;
    };
    // `ahead` is the position before the stop that is to follow this one.
    const auto tryAt = [&](RoutePosition ahead) {
        switch (kind) {
        case Operator::Relocate:
            attempt(exchangeAfter(plan, before, 1, ahead, 0));
            attempt(exchangeAfter(plan, after, 0, ahead, 1));
            break;
        case Operator::Swap:
            attempt(exchangeAfter(plan, after, 1, ahead, 1));
            if (ahead.position > 0) {
                attempt(exchangeAfter(plan, before, 1, {ahead.route, ahead.position - 1}, 1));
            }
            break;
        case Operator::TwoOptStar: attempt(swapTails(plan, after, ahead)); break;
        }
    };
    for (const int other : near_->of(stop)) {
        tryAt(positionBefore(plan, other));
    }
    for (const int spare : plan.spares()) {
        if (spare != StopRange::noRoute) {
            tryAt({spare, 0});
        }
    }
    return improves;
}

bool LocalSearch::consider(const std::optional<Move>& move, Gain& best) const {
    if (!move || !plan_->fitsCapacity(*move)) {
        return false;
    }
    double present = 0;
    double presentCost = 0;
    for (const RouteProposal& proposal : move->parts()) {
        present += weightedSum_.of(plan_->tracker().of(proposal.route));
        presentCost += plan_->tracker().of(proposal.route).terms.cost;
    }
    // Skip a move whose cost alone reaches the present weighted sum of its routes.
    if (weightedSum_.cost * (presentCost + plan_->costChange(*move)) >= present - leastGain_) {
        return false;
    }
    double change = -present;
    for (const RouteProposal& proposal : move->parts()) {
        const RouteValue value = plan_->valueOf(proposal);
        if (!value.terms.feasible()) {
            return false;
        }
        change += weightedSum_.of(value);
    }
    if (change < std::min(best.change, -leastGain_)) {
        best = {change, *move};
    }
    return change < -leastGain_;
}

} // namespace paretour::moead
