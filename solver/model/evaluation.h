#pragma once

#include "solver/model/objective.h"
#include "solver/model/schedule.h"
#include "solver/model/violation.h"

namespace paretour {

struct Evaluation {
    std::array<double, objectiveTable.size()> values{};
    std::vector<Violation> violations;
    std::vector<double> workloads; ///< Of the used routes, the largest first.

    int unserved = 0; ///< The stops left out, each of which is a violation too.

    [[nodiscard]] bool feasible() const { return violations.empty(); }
    /// Whether it can be driven as it is, though it may leave stops out.
    [[nodiscard]] bool keepsLimits() const { return std::ssize(violations) == unserved; }
    [[nodiscard]] bool servesAllBut(int stops) const { return keepsLimits() && unserved <= stops; }
    [[nodiscard]] double operator[](Objective objective) const {
        return values[static_cast<std::size_t>(objective)];
    }
};

/// The plain evaluator, which has the last word on every plan that is shown or saved.
[[nodiscard]] Evaluation evaluate(const Instance& instance, const Plan& plan);

/// The rules that one route breaks by itself; `index` is its place in its plan.
[[nodiscard]] std::vector<Violation> violationsOf(const Instance& instance, const Route& route,
                                                  const Schedule& schedule, int index = 0);

[[nodiscard]] double workloadOf(const Instance& instance, const Route& route,
                                const Schedule& schedule);

struct EvaluatedPlan {
    Plan plan;
    Evaluation evaluation;
};

/// Plans are immutable once evaluated, so threads and views share them freely.
using SharedPlan = std::shared_ptr<const EvaluatedPlan>;

[[nodiscard]] SharedPlan evaluated(const Instance& instance, Plan plan);

} // namespace paretour
