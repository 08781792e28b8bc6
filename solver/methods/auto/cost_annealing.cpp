#include "solver/methods/auto/cost_annealing.h"

#include "solver/pareto/dominance.h"

namespace paretour {
namespace {

// The penalties adapt slowly, because swings in them make the number of routes swing too.
constexpr PenaltyUpdate capacityUpdate{0.3, 0.005};
constexpr PenaltyUpdate timeUpdate{0.5, 0.005};

constexpr PenaltyUpdate fastUpdate{0.5, 0.015};

constexpr int stepsPerRecentPlan = 64;

} // namespace

CostAnnealing::CostAnnealing(AnnealingChain& chain, PartialPlan start,
                             const AvailableVehicles& available)
    : chain_(&chain) {
    chain.start(std::move(start), available);
    for (Checkpoint* checkpoint : {&best_, &recent_}) {
        checkpoint->reset(chain.solution);
        if (chain.solution.terms().feasible()) {
            checkpoint->save(chain.solution);
        }
    }
}

std::int64_t CostAnnealing::anneal(CoolingSchedule cooling, const ThreadBudget& threadBudget,
                                   bool untilFeasible) {
    const Solution& solution = chain_->solution;
    std::int64_t steps = 0;
    return cooling.run(threadBudget, solution.data().typicalCost(), chain_->random,
                       [&](double slack) {
                           step(slack);
                           chain_->penalties.update(chain_->solution.terms(),
                                                    untilFeasible ? fastUpdate : capacityUpdate,
                                                    untilFeasible ? fastUpdate : timeUpdate);
                           if (++steps % stepsPerRecentPlan == 0 && solution.terms().feasible()) {
                               recent_.save(solution);
                           }
                           return !untilFeasible || best_.cost() == unlimited;
                       });
}

void CostAnnealing::step(double slack) {
    Solution& solution = chain_->solution;
    const CostWeights weights = chain_->weights();
    const double bound = weights.penalisedCost(solution.terms()) + slack;
    if (!chain_->propose(chain_->randomStop(), weights, bound)) {
        return;
    }
    if (weights.penalisedCost(solution.candidateTerms()) > bound) {
        solution.rollback();
        return;
    }
    best_.noteChanges(solution);
    recent_.noteChanges(solution);
    solution.commit();
    if (solution.terms().feasible() && withTolerance(solution.terms().cost) < best_.cost()) {
        best_.save(solution);
    }
}

} // namespace paretour
