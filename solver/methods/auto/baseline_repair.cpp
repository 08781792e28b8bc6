#include "solver/methods/auto/baseline_repair.h"

#include "solver/methods/auto/front_annealing.h"
#include "solver/search/lock_keeping.h"

#include <utility>

namespace paretour {
namespace {

/// Returns the baseline as a starting plan, usually with its surplus routes dissolved at random.
PartialPlan baselineStart(const ProblemData& data, Random& random) {
    const Instance& instance = data.instance();
    const CarriedPlan& carried = data.baseline()->carried();
    PartialPlan plan = partialPlanOf(instance, carried.plan);
    enforceLocks(data, plan, true);
    if (random.chance(0.3)) {
        return plan;
    }
    random.shuffle(plan.routes);
    random.shuffle(plan.missing);
    std::ranges::stable_partition(
        plan.routes, [&](const Route& route) { return data.lockOf(route) != nullptr; });
    AvailableVehicles available(instance);
    for (Route& route : plan.routes) {
        if (available.has(instance, route.type)) {
            available.take(instance, route.type, route.stops.empty() ? 0 : 1);
        } else {
            plan.dissolve(route);
        }
    }
    // A spare vehicle can take over the route of one that is gone.
    for (const Route& orphan : carried.orphans | std::views::values) {
        const int type = random.chance(0.5) ? orphan.type : random.below(instance.typeCount());
        if (available.has(instance, type)) {
            available.take(instance, type);
            Route& route = plan.routes.emplace_back(Route{type, {}});
            std::ranges::copy_if(orphan.stops, std::back_inserter(route.stops),
                                 [&](int stop) { return std::erase(plan.missing, stop) > 0; });
        }
    }
    return plan;
}

Plan leastChangedIn(const Archive& archive, std::span<const Objective> objectives) {
    const auto change = std::ranges::find(objectives, Objective::Change) - objectives.begin();
    const auto leastChanged = std::ranges::min_element(
        archive.scores(), {}, [&](const Scores& scores) { return scores[change]; });
    return *archive.plan(static_cast<int>(leastChanged - archive.scores().begin()));
}

} // namespace

void repairBaseline(ParallelChains& chains, double until) {
    const SearchSettings& settings = chains.context().settings;
    const ProblemData& data = chains.data();
    const double unit = data.typicalCost() / typicalStep(data, Objective::Change, 0, {});
    const auto anneal = [&](AnnealingChain& chain, const ThreadBudget& threadBudget,
                            Archive& archive) {
        Random& random = chain.random;
        PartialPlan start =
            archive.empty() || random.chance(0.5)
                ? baselineStart(data, random)
                : PartialPlan{leastChangedIn(archive, settings.objectives).routes, {}};
        // The temperature and the penalties on the limits must scale with the weight of a change.
        const double weight = random.logUniform(1, 30);
        const double price = weight * unit;
        const PenaltyManager usual = std::exchange(
            chain.penalties, PenaltyManager(data, weight * random.logUniform(0.3, 10)));
        const Scalarisation scalarisation{{{Objective::Change, 0, {price, price, price}}}};
        const CoolingSchedule cooling{weight * random.logUniform(0.1, 1), weight * 0.03};
        const std::int64_t done = annealTask(chain, {std::move(start), scalarisation, cooling},
                                             settings, threadBudget, archive);
        chain.penalties = usual;
        return done;
    };

    for (int round = 0; round == 0 || chains.budget().allows(until); ++round) {
        // The first rounds are short, so that a simple repair shows at once.
        const double iterations =
            chains.random().logUniform(500, std::min(30'000.0, 1000.0 * (round + 1)));
        chains.roundWithArchives(chains.endOfRound(until, iterations), anneal);
    }
}

} // namespace paretour
