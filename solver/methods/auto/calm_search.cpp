#include "solver/methods/auto/calm_search.h"

#include "solver/methods/auto/goal_walk.h"
#include "solver/search/lock_keeping.h"

#include <utility>

namespace paretour {
namespace {

/// The baseline, less any routes that the fleet has no vehicle for; which of them go is drawn.
PartialPlan baselineStart(const SearchSpace& space, Random& random) {
    const Instance& instance = space.instance();
    const CarriedPlan& carried = space.baseline()->carried();
    PartialPlan plan = partialPlanOf(instance, carried.plan);
    makeRoomForLocks(space, plan, true);
    if (random.chance(0.3)) {
        return plan;
    }
    random.shuffle(plan.routes);
    random.shuffle(plan.missing);
    std::ranges::stable_partition(
        plan.routes, [&](const Route& route) { return space.lockOf(route) != nullptr; });
    Garage garage(instance);
    for (Route& route : plan.routes) {
        if (garage.has(instance, route.type)) {
            garage.take(instance, route.type, route.stops.empty() ? 0 : 1);
        } else {
            plan.dissolve(route);
        }
    }
    // A spare vehicle can take over the route of one that is gone.
    for (const Route& orphan : carried.orphans | std::views::values) {
        const int type = random.chance(0.5) ? orphan.type : random.below(instance.typeCount());
        if (garage.has(instance, type)) {
            garage.take(instance, type);
            Route& route = plan.routes.emplace_back(Route{type, {}});
            std::ranges::copy_if(orphan.stops, std::back_inserter(route.stops),
                                 [&](int stop) { return std::erase(plan.missing, stop) > 0; });
        }
    }
    return plan;
}

Plan calmestIn(const Archive& archive, std::span<const Objective> objectives) {
    const auto change = std::ranges::find(objectives, Objective::Change) - objectives.begin();
    const auto calmest = std::ranges::min_element(
        archive.scores(), {}, [&](const Scores& scores) { return scores[change]; });
    return *archive.plan(static_cast<int>(calmest - archive.scores().begin()));
}

} // namespace

void repairCalmly(Team& team, double until) {
    const SearchSettings& settings = team.context().settings;
    const SearchSpace& space = team.space();
    const double unit = space.typicalCost() / typicalStep(space, Objective::Change, 0, {});
    const auto anneal = [&](Chain& chain, const Stint& stint, Archive& archive) {
        Random& random = chain.random;
        PartialPlan start = archive.empty() || random.chance(0.5)
                                ? baselineStart(space, random)
                                : PartialPlan{calmestIn(archive, settings.objectives).routes, {}};
        // The dearer a change, the hotter the anneal and the dearer a broken limit must be.
        const double weight = random.logUniform(1, 30);
        const double price = weight * unit;
        const LimitPrices usual = std::exchange(
            chain.limitPrices, LimitPrices(space, weight * random.logUniform(0.3, 10)));
        const Goal goal{{{Objective::Change, 0, {price, price, price}}}};
        const Cooling cooling{weight * random.logUniform(0.1, 1), weight * 0.03};
        const std::int64_t done =
            walkToGoal(chain, {std::move(start), goal, cooling}, settings, stint, archive);
        chain.limitPrices = usual;
        return done;
    };

    for (int round = 0; round == 0 || team.budget().allows(until); ++round) {
        // The first rounds are short, so that a simple repair shows at once.
        const double iterations =
            team.random().logUniform(500, std::min(30'000.0, 1000.0 * (round + 1)));
        team.roundWithArchives(team.endOfRound(until, iterations), anneal);
    }
}

} // namespace paretour
