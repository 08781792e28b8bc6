#include "solver/methods/method.h"

#include "solver/model/errors.h"
#include "solver/model/locks.h"
#include "solver/model/plan_edits.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace paretour {

std::optional<ScoredPlan> SearchContext::assess(Plan plan) const {
    plan = withoutUnused(std::move(plan));
    Evaluation evaluation = instance.locks.empty()
                                ? evaluate(instance, plan)
                                : evaluate(instance, numberedForLocks(instance, plan));
    if (!evaluation.feasible()) {
        return std::nullopt;
    }
    if (minimises(Objective::Change)) {
        evaluation.values[static_cast<std::size_t>(Objective::Change)] = baseline->changeOf(plan);
    }
    return ScoredPlan{std::make_shared<const Plan>(std::move(plan)),
                      scoresOf(evaluation, settings.objectives), evaluation[Objective::Cost]};
}

void SearchContext::offer(Plan plan) {
    if (const std::optional<ScoredPlan> found = assess(std::move(plan))) {
        pool.offer(*found, archive);
        archive.add(found->scores, found->cost, found->plan);
    }
}

std::optional<std::string> Method::refusalOf(Objective objective) const {
    const std::string_view reason = objective == Objective::Change && this != &methods().front()
                                        ? "only the default engine re-plans"
                                    : objection != nullptr ? objection(objective)
                                                           : "";
    if (reason.empty()) {
        return std::nullopt;
    }
    return fmt::format("{} cannot minimise '{}': {}", label, infoOf(objective).name, reason);
}

std::optional<std::string> Method::refusalOf(const Instance& instance) const {
    if (const std::vector<std::string> unkept = rulesBeyond(keptRules, instance); !unkept.empty()) {
        return fmt::format("{} does not keep {}; only the default engine does", label,
                           fmt::join(unkept, " or "));
    }
    if (instance.stopCount() <= mostStops) {
        return std::nullopt;
    }
    return fmt::format("{} takes up to {} stops, not {}: its steps grow too slow beyond that",
                       label, mostStops, instance.stopCount());
}

std::span<const Method> methods() {
    static const std::vector<Method> all{autoMethod(),  tabuMethod(),  gvnsMethod(), nsga2Method(),
                                         moilsMethod(), moeadMethod(), blsaMethod()};
    return all;
}

const Method& methodNamed(std::string_view name) {
    const auto found = std::ranges::find(methods(), name, &Method::name);
    if (found == methods().end()) {
        throw UsageError(
            fmt::format("unknown algorithm '{}'; choose from {}", name, listNames(methods())));
    }
    return *found;
}

} // namespace paretour
