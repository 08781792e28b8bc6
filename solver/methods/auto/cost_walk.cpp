#include "solver/methods/auto/cost_walk.h"

#include "solver/pareto/dominance.h"

namespace paretour {
namespace {

// Slowly, because a price that swings makes the plan swing between numbers of routes.
constexpr Steering overloadSteering{0.3, 0.005};
constexpr Steering latenessSteering{0.5, 0.005};

constexpr Steering pressing{0.5, 0.015};

constexpr int stepsPerRecentPlan = 64;

} // namespace

CostWalk::CostWalk(Chain& chain, PartialPlan start, const Garage& garage) : chain_(&chain) {
    chain.start(std::move(start), garage);
    for (Checkpoint* checkpoint : {&best_, &recent_}) {
        checkpoint->reset(chain.solution);
        if (chain.solution.figures().feasible()) {
            checkpoint->save(chain.solution);
        }
    }
}

std::int64_t CostWalk::anneal(Cooling cooling, const Stint& stint, bool untilFeasible) {
    const Solution& solution = chain_->solution;
    std::int64_t steps = 0;
    return cooling.run(stint, solution.space().typicalCost(), chain_->random, [&](double slack) {
        step(slack);
        chain_->steerPrices(untilFeasible ? pressing : overloadSteering,
                            untilFeasible ? pressing : latenessSteering);
        if (++steps % stepsPerRecentPlan == 0 && solution.figures().feasible()) {
            recent_.save(solution);
        }
        return !untilFeasible || best_.cost() == unlimited;
    });
}

void CostWalk::step(double slack) {
    Solution& solution = chain_->solution;
    const Prices prices = chain_->prices();
    const double bound = prices.penalisedCost(solution.figures()) + slack;
    if (!chain_->propose(chain_->randomStop(), prices, bound)) {
        return;
    }
    if (prices.penalisedCost(solution.draftFigures()) > bound) {
        solution.rollback();
        return;
    }
    best_.noteDraft(solution);
    recent_.noteDraft(solution);
    solution.commit();
    if (solution.figures().feasible() && withTolerance(solution.figures().cost) < best_.cost()) {
        best_.save(solution);
    }
}

} // namespace paretour
