#include "solver/methods/auto/long_anneal.h"

#include "solver/methods/auto/cost_walk.h"
#include "solver/search/regions.h"

namespace paretour {
namespace {

/// A region of this size stays within the processor's nearer caches.
constexpr int mostStopsInRegion = 1200;
constexpr int fewestRoutesInRegion = 5;

struct Priced {
    Plan plan;
    double cost = unlimited;
};

/// How a region came out of a round.
struct Outcome {
    Priced last; ///< Where the next round goes on.
    Priced best; ///< Of unlimited cost where no plan was feasible.
};

Priced pricedPlanOf(const Checkpoint& checkpoint) {
    return {checkpoint.plan().value_or(Plan()), checkpoint.cost()};
}

/// A multiple of the threads where the routes allow it, so that all have the same work.
int regionCount(const Team& team, const Plan& plan) {
    const int threads = team.size();
    const int each = 1 + team.instance().stopCount() / (threads * mostStopsInRegion);
    const int most = std::max(1, plan.routeCount() / fewestRoutesInRegion);
    return most < threads ? most : threads * std::min(each, most / threads);
}

/// Where there are fewer regions than threads, several threads search the same one.
std::vector<Outcome> annealRound(Team& team, const std::vector<Region>& regions, Cooling cooling,
                                 double until, bool endFeasible) {
    const auto count = static_cast<int>(regions.size());
    const int tasks = std::max(count, team.size());
    std::vector<Outcome> outcomes(tasks);
    team.round(until, [&](int index, Chain& chain, const Stint& stint) {
        std::int64_t done = 0;
        for (int task = index; task < tasks; task += team.size()) {
            const Region& region = regions[task % count];
            const int tasksLeft = (tasks - task - 1) / team.size() + 1;
            CostWalk walk(chain, {region.routes, {}}, region.garage);
            done += walk.anneal(cooling, stint.part(1.0 / tasksLeft, done));
            outcomes[task] = {endFeasible && walk.recent().cost() < unlimited
                                  ? pricedPlanOf(walk.recent())
                                  : Priced{chain.solution.plan(), chain.penalisedCost()},
                              pricedPlanOf(walk.best())};
        }
        return done;
    });
    for (int task = count; task < tasks; ++task) {
        for (const auto part : {&Outcome::last, &Outcome::best}) {
            if ((outcomes[task].*part).cost < (outcomes[task % count].*part).cost) {
                outcomes[task % count].*part = std::move(outcomes[task].*part);
            }
        }
    }
    outcomes.resize(count);
    return outcomes;
}

Priced joined(std::vector<Outcome>& outcomes, Priced Outcome::* part) {
    Priced whole{{}, 0};
    for (Outcome& outcome : outcomes) {
        std::ranges::move((outcome.*part).plan.routes, std::back_inserter(whole.plan.routes));
        whole.cost += (outcome.*part).cost;
    }
    return whole;
}

} // namespace

Plan annealByRegions(Team& team, Plan plan, const Garage& garage, Cooling cooling, double until) {
    const Budget& budget = team.budget();
    const double from = budget.spent();
    Priced best;
    bool feasible = false;
    while (budget.allows(until)) {
        const double end = team.endOfRound(until);
        // Only a feasible plan is cut, since all its regions can then be feasible.
        const int wanted = regionCount(team, plan);
        feasible = wanted > 1 && (feasible || team.isFeasible(plan));
        const std::vector<Region> regions = cutIntoRegions(
            team.space(), std::move(plan), feasible ? wanted : 1, garage, team.random());
        std::vector<Outcome> outcomes = annealRound(
            team, regions, cooling.during(budget.spent(), end, from, until), end, wanted > 1);

        plan = joined(outcomes, &Outcome::last).plan;
        if (Priced found = joined(outcomes, &Outcome::best); found.cost < best.cost) {
            best = std::move(found);
            team.offer(best.plan);
        }
    }
    return best.cost < unlimited ? best.plan : plan;
}

} // namespace paretour
