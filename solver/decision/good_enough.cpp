#include "solver/decision/good_enough.h"

#include "solver/pareto/dominance.h"

namespace paretour {
namespace {

/// Returns the cheapest good-enough plan, or null if there is none. Among plans of equal cost, it
/// takes the first that none of the others dominates.
SharedPlan cheapestOf(std::span<const SharedPlan> plans, const AcceptanceLimits& limits) {
    const std::vector<Objective>& objectives = limits.band.objectives();
    SharedPlan cheapest;
    for (const SharedPlan& plan : plans) {
        const bool isBetter = !cheapest || withTolerance(costOf(plan)) < costOf(cheapest) ||
                              (costOf(plan) <= withTolerance(costOf(cheapest)) &&
                               dominates(scoresOf(plan->evaluation, objectives),
                                         scoresOf(cheapest->evaluation, objectives)));
        if (isBetter && limits.admits(plan->evaluation)) {
            cheapest = plan;
        }
    }
    return cheapest;
}

/// Returns the value at or below which a plan counts as better than the reference in the objective.
double gainingLevel(const AcceptanceLimits& limits, Objective objective) {
    return limits.reference->evaluation[objective] -
           limits.band.edge(objective, 0, *limits.rule.nearFront);
}

std::optional<Objective> gainOf(const AcceptanceLimits& limits, const Evaluation& plan) {
    for (const Objective objective : limits.band.objectives()) {
        if (withTolerance(plan[objective]) < limits.reference->evaluation[objective] &&
            plan[objective] <= withTolerance(gainingLevel(limits, objective))) {
            return objective;
        }
    }
    return std::nullopt;
}

double mostCostWithoutGain(const AcceptanceLimits& limits) {
    return limits.band.edge(Objective::Cost, costOf(limits.reference), *limits.rule.nearFront);
}

} // namespace

GoodEnough GoodEnough::withThreshold(double percent) const {
    GoodEnough rule = *this;
    rule.maxImbalance = percent;
    rule.nearFront = nearFront ? std::optional(unlimited) : std::nullopt;
    return rule;
}

double AcceptanceLimits::ceiling(Objective objective) const {
    const auto bound = rule.bounds.find(objective);
    const double stated = bound == rule.bounds.end() ? unlimited : bound->second;
    return objective == Objective::Cost && rule.within
               ? std::min(stated, cheapest * (1 + *rule.within / 100))
               : stated;
}

bool AcceptanceLimits::isUnderCeilings(const Evaluation& plan) const {
    return std::ranges::all_of(objectiveTable, [&](const ObjectiveInfo& info) {
        return plan[info.value] <= withTolerance(ceiling(info.value));
    });
}

bool AcceptanceLimits::isWorthItsCost(const Evaluation& plan) const {
    return !reference || !rule.keepsNearFront() ||
           plan[Objective::Cost] <= withTolerance(mostCostWithoutGain(*this)) ||
           gainOf(*this, plan);
}

Evaluation AcceptanceLimits::worstAllowedNear(const Evaluation& onFront) const {
    Evaluation corner;
    const auto valueIn = [&](Objective objective) -> double& {
        return corner.values[static_cast<std::size_t>(objective)];
    };
    for (const ObjectiveInfo& info : objectiveTable) {
        valueIn(info.value) = std::min(ceiling(info.value),
                                       band.edge(info.value, onFront[info.value], *rule.nearFront));
    }
    if (!isWorthItsCost(corner)) {
        const std::optional<Objective> gain = gainOf(*this, onFront);
        valueIn(gain.value_or(Objective::Cost)) =
            gain ? gainingLevel(*this, *gain) : mostCostWithoutGain(*this);
    }
    return corner;
}

void AcceptanceLimits::tighten(Objective objective, double most) {
    double& bound = rule.bounds.try_emplace(objective, most).first->second;
    bound = std::min(bound, most);
}

bool AcceptanceLimits::admits(const Evaluation& plan, bool onFront) const {
    const double longest = plan[Objective::Longest];
    const double shortest = longest - plan[Objective::Range];
    return isUsable(plan) && (onFront || rule.dominated) &&
           (!rule.maxImbalance ||
            longest <= withTolerance(shortest * (1 + *rule.maxImbalance / 100))) &&
           isUnderCeilings(plan) && isWorthItsCost(plan) &&
           (onFront || !rule.keepsNearFront() || band.contains(plan, *rule.nearFront));
}

AcceptanceLimits limitsForSuggestions(const Instance& instance, AcceptanceLimits limits,
                                      std::span<const SharedPlan> plans) {
    if (limits.rule == GoodEnough()) {
        limits.rule.nearFront = defaultNearFront;
    }
    for (const SharedPlan& plan : plans) {
        if (instance.fewestVehiclesFirst && limits.isUsable(plan->evaluation)) {
            limits.tighten(Objective::Vehicles, plan->evaluation[Objective::Vehicles]);
        }
    }
    limits.reference = cheapestOf(plans, limits);
    if (limits.ceiling(Objective::Cost) == unlimited) {
        const double least = limits.reference ? costOf(limits.reference) : limits.cheapest;
        limits.tighten(Objective::Cost, least * (1 + defaultWithin / 100));
    }
    return limits;
}

std::optional<GoodEnough> widened(GoodEnough rule) {
    if (rule == GoodEnough()) {
        rule.nearFront = defaultNearFront;
    }
    if (!rule.keepsNearFront()) {
        return std::nullopt;
    }
    const auto doubled = [](double percent) { return std::max(1.0, 2 * percent); };
    rule.nearFront = doubled(*rule.nearFront);
    // With other limits, the default is relative to the cheapest good-enough plan, whereas `within`
    // is relative to the cheapest of all. Setting `within` could then tighten the rule.
    if (rule.within || (rule.bounds.empty() && !rule.maxImbalance)) {
        rule.within = doubled(rule.within.value_or(defaultWithin));
    }
    return rule;
}

bool addsWorkTo(const Evaluation& plan, const Evaluation& other) {
    const auto atLeast = [](double own, double theirs) { return withTolerance(own) >= theirs; };
    return std::ranges::equal(plan.workloads, other.workloads, atLeast) &&
           !std::ranges::equal(other.workloads, plan.workloads, atLeast);
}

} // namespace paretour
