#include "solver/methods/auto/fleet_search.h"

#include "solver/methods/auto/cost_walk.h"
#include "solver/model/feasibility.h"

namespace paretour {
namespace {

constexpr double roundIterations = 5000;
/// The prices rise until nothing moves any more, so a chain starts afresh now and then.
constexpr int roundsPerStart = 40;
constexpr Cooling staysHot{1.2, 1.2};

/// Anneals in every thread until one of them has a feasible plan within the limit.
std::optional<Plan> feasibleWithin(Team& team, const Plan& start, int routeLimit, double until) {
    const Garage garage(team.instance(), routeLimit);
    const LimitPrices pricesBefore = team.chain(0).limitPrices;
    std::vector<std::optional<CostWalk>> walks(team.size());
    for (int round = 0; team.budget().allows(until); ++round) {
        team.round(team.endOfRound(until, roundIterations),
                   [&](int index, Chain& chain, const Stint& stint) {
                       if (round % roundsPerStart == 0) {
                           chain.limitPrices = pricesBefore;
                           walks[index].emplace(chain, PartialPlan{start.routes, {}}, garage);
                       }
                       return walks[index]->anneal(staysHot, stint, true);
                   });
        for (const std::optional<CostWalk>& walk : walks) {
            if (std::optional<Plan> plan = walk->best().plan()) {
                return plan;
            }
        }
    }
    // The attempt has driven the prices far above what a plan with one route more needs.
    for (int index = 0; index < team.size() && routeLimit < unlimitedCount; ++index) {
        team.chain(index).limitPrices = pricesBefore;
    }
    return std::nullopt;
}

} // namespace

Plan makeFeasible(Team& team, const Plan& start, double until) {
    Plan plan = feasibleWithin(team, start, unlimitedCount, until).value_or(start);
    team.offer(plan);
    return plan;
}

Plan minimiseFleet(Team& team, Plan plan, double until) {
    const int fewestPossible = fewestVehiclesByLoad(team.instance());
    while (plan.vehiclesUsed() > fewestPossible) {
        std::optional<Plan> fewer = feasibleWithin(team, plan, plan.vehiclesUsed() - 1, until);
        if (!fewer) {
            break;
        }
        plan = std::move(*fewer);
        team.offer(plan);
    }
    return plan;
}

} // namespace paretour
