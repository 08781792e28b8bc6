#include "tests/support/predictions.h"

#include "solver/search/local/repair.h"

namespace paretour::test {

WorkingPlan randomWorkingPlan(const SearchSpace& space, Random& random) {
    std::vector<std::vector<int>> groups;
    for (const Route& route : randomPlan(space.instance(), random).routes) {
        groups.push_back(route.stops);
    }
    WorkingPlan plan(space);
    loadIntoFleet(plan, groups);
    return plan;
}

Spot randomSpot(const WorkingPlan& plan, Random& random) {
    int route = random.below(plan.routeCount());
    while (!plan.isUsable(route)) {
        route = random.below(plan.routeCount());
    }
    return {route, random.between(0, plan.size(route))};
}

void requireValues(const WorkingPlan& plan, const Effect& effect, const Evaluation& truth) {
    const Tally& tally = plan.tally();
    const auto has = [&](std::initializer_list<ViolationKind> kinds) {
        return std::ranges::any_of(truth.violations, [&](const Violation& violation) {
            return std::ranges::count(kinds, violation.kind) > 0;
        });
    };
    using enum ViolationKind;
    const bool late = has({Late, LateStart, LateFinish, TooLong});
    require(!has({MissingStop, RepeatedStop}));
    require(late == (tally.figures().lateness + tally.change(&Figures::lateness, effect) > 1e-7));
    require(has({Overload}) ==
            (tally.figures().overload + tally.change(&Figures::overload, effect) > 1e-7));
    const bool byDuration = plan.space().instance().workload == Workload::Duration;
    for (const ObjectiveInfo& info : plainObjectives) {
        if (!late ||
            (info.quantity != Quantity::Time && (!byDuration || !measuresBalance(info.value)))) {
            requireNear(tally.value(info.value, effect), truth[info.value], 1e-5);
        }
    }
}

void requirePredicted(const WorkingPlan& plan, const Move& move) {
    const Instance& instance = plan.space().instance();
    const Plan after = plan.plan(move);
    const Evaluation truth = evaluate(instance, after);
    requireValues(plan, plan.effectOf(move), truth);
    requireNear(plan.tally().figures().cost + plan.costChange(move), truth[Objective::Cost]);
    const bool feasible = std::ranges::all_of(move.parts(), [&](const Splice& splice) {
        const Route& route = after.routes[splice.route];
        return violationsOf(instance, route, scheduleOf(instance, route)).empty();
    });
    require(plan.feasibleEffect(move).has_value() == feasible);
}

void requireTallied(const WorkingPlan& plan) {
    const Instance& instance = plan.space().instance();
    const Evaluation truth = evaluate(instance, plan.plan());
    requireValues(plan, {}, truth);
    require(plan.feasible() == truth.feasible());
    for (const int stop : instance.stops()) {
        require(plan.path(plan.spotOf(stop).route).node(plan.spotOf(stop).position) == stop);
    }
}

} // namespace paretour::test
