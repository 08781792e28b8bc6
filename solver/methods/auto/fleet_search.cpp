#include "solver/methods/auto/fleet_search.h"

#include "solver/methods/auto/cost_annealing.h"
#include "solver/rules/feasibility.h"

namespace paretour {
namespace {

constexpr double roundIterations = 5000;
/// The penalties rise until the search freezes, so the chains restart after this many rounds.
constexpr int roundsPerStart = 40;
constexpr CoolingSchedule staysHot{1.2, 1.2};

/// Anneals in every thread until one has a feasible plan with at most `routeLimit` routes.
std::optional<Plan> feasibleWithin(ParallelChains& chains, const Plan& start, int routeLimit,
                                   double until) {
    const AvailableVehicles available(chains.instance(), routeLimit);
    const PenaltyManager penaltiesBefore = chains.chain(0).penalties;
    std::vector<std::optional<CostAnnealing>> annealings(chains.size());
    for (int round = 0; chains.budget().allows(until); ++round) {
        chains.round(chains.endOfRound(until, roundIterations),
                     [&](int index, AnnealingChain& chain, const ThreadBudget& threadBudget) {
                         if (round % roundsPerStart == 0) {
                             chain.penalties = penaltiesBefore;
                             annealings[index].emplace(chain, PartialPlan{start.routes, {}},
                                                       available);
                         }
                         return annealings[index]->anneal(staysHot, threadBudget, true);
                     });
        for (const std::optional<CostAnnealing>& annealing : annealings) {
            if (std::optional<Plan> plan = annealing->best().plan()) {
                return plan;
            }
        }
    }
    // The failed attempt has driven the penalties far above what a plan with one more route needs.
    for (int index = 0; index < chains.size() && routeLimit < unlimitedCount; ++index) {
        chains.chain(index).penalties = penaltiesBefore;
    }
    return std::nullopt;
}

} // namespace

Plan makeFeasible(ParallelChains& chains, const Plan& start, double until) {
    Plan plan = feasibleWithin(chains, start, unlimitedCount, until).value_or(start);
    chains.offer(plan);
    return plan;
}

Plan minimiseFleet(ParallelChains& chains, Plan plan, double until) {
    const int fewestPossible = vehicleLowerBound(chains.instance());
    while (plan.vehiclesUsed() > fewestPossible) {
        std::optional<Plan> fewer = feasibleWithin(chains, plan, plan.vehiclesUsed() - 1, until);
        if (!fewer) {
            break;
        }
        plan = std::move(*fewer);
        chains.offer(plan);
    }
    return plan;
}

} // namespace paretour
