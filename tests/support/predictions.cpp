#include "tests/support/predictions.h"

#include "solver/search/local/repair.h"

namespace paretour::test {

LocalSearchPlan randomLocalSearchPlan(const ProblemData& data, Random& random) {
    std::vector<std::vector<int>> groups;
    for (const Route& route : randomPlan(data.instance(), random).routes) {
        groups.push_back(route.stops);
    }
    LocalSearchPlan plan(data);
    loadIntoFleet(plan, groups);
    return plan;
}

RoutePosition randomPosition(const LocalSearchPlan& plan, Random& random) {
    int route = random.below(plan.routeCount());
    while (!plan.isUsable(route)) {
        route = random.below(plan.routeCount());
    }
    return {route, random.between(0, plan.size(route))};
}

void requireValues(const LocalSearchPlan& plan, const MoveEffect& effect, const Evaluation& truth) {
    const ObjectiveTracker& tracker = plan.tracker();
    const auto has = [&](std::initializer_list<ViolationKind> kinds) {
        return std::ranges::any_of(truth.violations, [&](const Violation& violation) {
            return std::ranges::count(kinds, violation.kind) > 0;
        });
    };
    using enum ViolationKind;
    const bool late = has({Late, LateStart, LateFinish, TooLong});
    require(!has({MissingStop, RepeatedStop}));
    const CostTerms after = tracker.termsAfter(effect);
    require(late == (after.breaches[TimeLimit] > 0));
    require(has({Overload}) == (after.breaches[LoadLimit] > 0));
    require(has({TooManyStops}) == (after.breaches[StopLimit] > 0));
    const bool byDuration = plan.data().instance().workload == Workload::Duration;
    for (const ObjectiveInfo& info : plainObjectives) {
        if (!late ||
            (info.quantity != Quantity::Time && (!byDuration || !measuresBalance(info.value)))) {
            requireNear(tracker.value(info.value, effect), truth[info.value], 1e-5);
        }
    }
}

void requirePredicted(const LocalSearchPlan& plan, const Move& move) {
    const Instance& instance = plan.data().instance();
    const Plan after = plan.plan(move);
    const Evaluation truth = evaluate(instance, after);
    requireValues(plan, plan.effectOf(move), truth);
    requireNear(plan.tracker().terms().cost + plan.costChange(move), truth[Objective::Cost]);
    const bool feasible = std::ranges::all_of(move.parts(), [&](const RouteProposal& proposal) {
        const Route& route = after.routes[proposal.route];
        return violationsOf(instance, route, scheduleOf(instance, route)).empty();
    });
    require(plan.feasibleEffect(move).has_value() == feasible);
}

void requireTracked(const LocalSearchPlan& plan) {
    const Instance& instance = plan.data().instance();
    const Evaluation truth = evaluate(instance, plan.plan());
    requireValues(plan, {}, truth);
    require(plan.feasible() == truth.feasible());
    for (const int stop : instance.stops()) {
        require(plan.routeAt(plan.positionOf(stop).route).node(plan.positionOf(stop).position) ==
                stop);
    }
}

} // namespace paretour::test
