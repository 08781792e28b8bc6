#pragma once

#include "solver/model/objective.h"
#include "solver/model/schedule.h"
#include "solver/model/violation.h"

namespace paretour {

/// A plan's value in every objective, and the rules that it breaks.
struct Evaluation {
    std::array<double, objectiveTable.size()> values{};
    std::vector<Violation> violations;
    std::vector<double> workloads; ///< The workload of each used route, the largest first.

    int unserved = 0;       ///< The number of stops left out. Each is also among the violations.
    bool hasChange = false; ///< Whether there is a baseline. Without one, the change is 0.

    [[nodiscard]] std::span<const ObjectiveInfo> objectives() const {
        return hasChange ? objectiveTable : plainObjectives;
    }

    [[nodiscard]] bool feasible() const { return violations.empty(); }
    /// Whether the plan breaks no rule, except that it may leave stops out.
    [[nodiscard]] bool keepsLimits() const { return std::ssize(violations) == unserved; }
    [[nodiscard]] bool servesAllBut(int stops) const { return keepsLimits() && unserved <= stops; }
    [[nodiscard]] double operator[](Objective objective) const {
        return values[static_cast<std::size_t>(objective)];
    }
};

/// Computes the plan's objective values and violations from scratch. This function is independent
/// of the searches, and judges every plan that is shown or saved.
[[nodiscard]] Evaluation evaluate(const Instance& instance, const Plan& plan);

/// Returns the violations of the limits on a single route. `index` is the route's index in its
/// plan, and is only copied into the violations.
[[nodiscard]] std::vector<Violation> violationsOf(const Instance& instance, const Route& route,
                                                  const Schedule& schedule, int index = 0);

[[nodiscard]] double workloadOf(const Instance& instance, const Route& route,
                                const Schedule& schedule);

enum class Origin : std::uint8_t { Search, Edit, Import, EarlierProblem };

inline constexpr auto originNames = std::to_array<Named<Origin>>({
    {Origin::Search, "search"},
    {Origin::Edit, "edit"},
    {Origin::Import, "import"},
    {Origin::EarlierProblem, "earlier_problem"},
});

class Baseline;

struct EvaluatedPlan {
    Plan plan;
    Evaluation evaluation;
    Origin origin = Origin::Search;
    /// The plan from which the objective `change` is measured, or null.
    std::shared_ptr<const Baseline> baseline = {};

    /// Whether the plan is feasible, or is a search's result whose only fault is unserved stops.
    [[nodiscard]] bool isSound() const {
        return evaluation.feasible() || (origin == Origin::Search && evaluation.keepsLimits());
    }
};

/// Plans are immutable once evaluated, so threads and views share them freely.
using SharedPlan = std::shared_ptr<const EvaluatedPlan>;

[[nodiscard]] SharedPlan evaluated(const Instance& instance, Plan plan);

} // namespace paretour
