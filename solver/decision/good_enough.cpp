#include "solver/decision/good_enough.h"

#include "solver/pareto/dominance.h"

namespace paretour {

double Limits::ceiling(Objective objective) const {
    const auto bound = rule.bounds.find(objective);
    const double stated = bound == rule.bounds.end() ? unlimited : bound->second;
    return objective == Objective::Cost && rule.within
               ? std::min(stated, cheapest * (1 + *rule.within / 100))
               : stated;
}

bool Limits::admits(const Evaluation& plan, bool onFront) const {
    const double longest = plan[Objective::Longest];
    const double shortest = longest - plan[Objective::Range];
    return isUsable(plan) && (onFront || rule.dominated) &&
           (!rule.maxImbalance ||
            longest <= withTolerance(shortest * (1 + *rule.maxImbalance / 100))) &&
           std::ranges::all_of(objectiveTable, [&](const ObjectiveInfo& info) {
               return plan[info.value] <= withTolerance(ceiling(info.value));
           });
}

bool addsWorkTo(const Evaluation& plan, const Evaluation& other) {
    const auto atLeast = [](double own, double theirs) { return withTolerance(own) >= theirs; };
    return std::ranges::equal(plan.workloads, other.workloads, atLeast) &&
           !std::ranges::equal(other.workloads, plan.workloads, atLeast);
}

} // namespace paretour
