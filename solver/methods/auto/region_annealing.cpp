#include "solver/methods/auto/region_annealing.h"

#include "solver/methods/auto/cost_annealing.h"
#include "solver/search/regions.h"

namespace paretour {
namespace {

/// A region of this size stays within the processor's nearer caches.
constexpr int mostStopsInRegion = 1200;
constexpr int fewestRoutesInRegion = 5;

struct CostedPlan {
    Plan plan;
    double cost = unlimited;
};

/// The result of annealing one region for a round.
struct Outcome {
    CostedPlan last; ///< The plan from which the next round continues.
    CostedPlan best; ///< The cheapest feasible plan. Its cost is infinite if there was none.
};

CostedPlan costedPlanOf(const Checkpoint& checkpoint) {
    return {checkpoint.plan().value_or(Plan()), checkpoint.cost()};
}

/// Returns a multiple of the thread count if there are enough routes, to give threads equal work.
int regionCount(const ParallelChains& chains, const Plan& plan) {
    const int threads = chains.size();
    const int each = 1 + chains.instance().stopCount() / (threads * mostStopsInRegion);
    const int most = std::max(1, plan.routeCount() / fewestRoutesInRegion);
    return most < threads ? most : threads * std::min(each, most / threads);
}

/// Where there are fewer regions than threads, several threads search the same one.
std::vector<Outcome> annealRound(ParallelChains& chains, const std::vector<Region>& regions,
                                 CoolingSchedule cooling, double until, bool endFeasible) {
    const auto count = static_cast<int>(regions.size());
    const int tasks = std::max(count, chains.size());
    std::vector<Outcome> outcomes(tasks);
    chains.round(until, [&](int index, AnnealingChain& chain, const ThreadBudget& threadBudget) {
        std::int64_t done = 0;
        for (int task = index; task < tasks; task += chains.size()) {
            const Region& region = regions[task % count];
            const int tasksLeft = (tasks - task - 1) / chains.size() + 1;
            CostAnnealing annealing(chain, {region.routes, {}}, region.available);
            done += annealing.anneal(cooling, threadBudget.part(1.0 / tasksLeft, done));
            outcomes[task] = {endFeasible && annealing.recent().cost() < unlimited
                                  ? costedPlanOf(annealing.recent())
                                  : CostedPlan{chain.solution.plan(), chain.penalisedCost()},
                              costedPlanOf(annealing.best())};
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

CostedPlan joined(std::vector<Outcome>& outcomes, CostedPlan Outcome::* part) {
    CostedPlan whole{{}, 0};
    for (Outcome& outcome : outcomes) {
        std::ranges::move((outcome.*part).plan.routes, std::back_inserter(whole.plan.routes));
        whole.cost += (outcome.*part).cost;
    }
    return whole;
}

} // namespace

Plan annealByRegions(ParallelChains& chains, Plan plan, const AvailableVehicles& available,
                     CoolingSchedule cooling, double until) {
    const Budget& budget = chains.budget();
    const double from = budget.spent();
    CostedPlan best;
    bool feasible = false;
    while (budget.allows(until)) {
        const double end = chains.endOfRound(until);
        // Only a feasible plan is cut, since all its regions can then be feasible.
        const int wanted = regionCount(chains, plan);
        feasible = wanted > 1 && (feasible || chains.isFeasible(plan));
        const std::vector<Region> regions = cutIntoRegions(
            chains.data(), std::move(plan), feasible ? wanted : 1, available, chains.random());
        std::vector<Outcome> outcomes = annealRound(
            chains, regions, cooling.during(budget.spent(), end, from, until), end, wanted > 1);

        plan = joined(outcomes, &Outcome::last).plan;
        if (CostedPlan found = joined(outcomes, &Outcome::best); found.cost < best.cost) {
            best = std::move(found);
            chains.offer(best.plan);
        }
    }
    return best.cost < unlimited ? best.plan : plan;
}

} // namespace paretour
