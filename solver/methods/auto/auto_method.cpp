#include "solver/methods/auto/baseline_repair.h"
#include "solver/methods/auto/cost_search.h"
#include "solver/methods/auto/enumeration.h"
#include "solver/methods/auto/fleet_search.h"
#include "solver/methods/auto/front_search.h"
#include "solver/methods/method.h"

namespace paretour {
namespace {

constexpr double sketchShare = 0.03;

/// The search for the cheapest plan gets this many iterations per stop, within these budget shares.
constexpr double costLength = 3000;
constexpr double leastCostShare = 0.15;
constexpr double mostCostShare = 0.6;

/// A re-plan first seeks the smallest repair, and its cheapest plan must rival a fresh solve's.
constexpr double repairShare = 0.15;
constexpr double leastReplanCostShare = 0.4;

/// Completes the context's starting plan, or an empty one, greedily. The result may be infeasible.
Plan firstPlan(ParallelChains& chains) {
    // Far stops are inserted first to lay out the routes, and near ones then fill them up.
    const Instance& instance = chains.instance();
    PartialPlan start = partialPlanOf(instance, chains.context().from.value_or(Plan()));
    std::ranges::stable_sort(start.missing, std::greater{},
                             [&](int stop) { return chains.data().nodeData(stop).depotDistance; });
    AnnealingChain& chain = chains.chain(0);
    chain.start(std::move(start), AvailableVehicles(instance));
    Plan plan = chain.solution.plan();
    chains.offer(plan);
    return plan;
}

void run(SearchContext& context) {
    if (context.parameters.integer("enumerate") >= context.instance.stopCount() &&
        context.instance.locks.empty() && !context.minimises(Objective::Change) &&
        enumerateFront(context)) {
        return;
    }
    ParallelChains chains(context);
    const Budget& budget = chains.budget();
    const auto after = [&](double share) { return budget.spent() + (1 - budget.spent()) * share; };
    const std::vector<Objective>& objectives = context.settings.objectives;
    const bool onlyCost = objectives == std::vector{Objective::Cost};

    if (!context.settings.region.empty() && !context.archive.empty()) {
        const Plan known = *context.archive.plan(0);
        exploreFront(chains, known,
                     context.instance.fewestVehiclesFirst ? known.vehiclesUsed() : unlimitedCount,
                     1);
        return;
    }
    if (context.minimises(Objective::Change)) {
        repairBaseline(chains, objectives.size() == 1 ? 0.5 : repairShare);
        context.from =
            context.archive.empty() ? context.baseline->carried().plan : *context.archive.plan(0);
    }
    Plan plan = firstPlan(chains);
    if (context.archive.empty()) {
        plan = makeFeasible(chains, plan, 0.5);
    } else if (!chains.isFeasible(plan)) {
        plan = *context.archive.plan(0);
    }
    if (context.archive.empty()) {
        // The rest of the budget is better spent on serving as many stops as possible.
        return;
    }
    int routeLimit = unlimitedCount;
    if (context.instance.fewestVehiclesFirst || context.minimises(Objective::Vehicles)) {
        const Plan fewest = minimiseFleet(chains, plan, after(onlyCost ? 0.5 : 0.2));
        if (context.instance.fewestVehiclesFirst) {
            plan = fewest;
            routeLimit = fewest.vehiclesUsed();
        }
    }
    if (onlyCost) {
        std::ignore = minimiseCost(chains, plan, routeLimit, 1);
        return;
    }
    // A rough front comes first, so that a planner who stops early still sees the whole trade-off.
    exploreFront(chains, plan, routeLimit, after(sketchShare));
    // A large plan needs most of the time just to become cheap.
    const double iterationsForCost = costLength * context.instance.stopCount();
    const double forCost =
        std::clamp(budget.shareFor(iterationsForCost / chains.size()),
                   context.minimises(Objective::Change) ? leastReplanCostShare : leastCostShare,
                   mostCostShare);
    plan = minimiseCost(chains, plan, routeLimit, after(forCost));
    exploreFront(chains, plan, routeLimit, 1);
}

} // namespace

Method autoMethod() {
    using enum Parameter::Kind;
    return {
        "auto",
        "Automatic",
        "Ruin and recreate with annealing; every variant and objective",
        {{"removed", "Stops removed", "How many stops one step takes out, on average", Integer, 2,
          50, 10},
         {"string", "Longest string", "The most stops that one step takes from one route", Integer,
          1, 50, 10},
         {"enumerate", "Try all plans up to", "With no more stops than this, every plan is tried",
          Integer, 0, maxEnumeratedStops, maxEnumeratedStops}},
        run,
        classicRules.with(Rule::Locks, Rule::MaxStops, Rule::Profiles),
        {}};
}

} // namespace paretour
