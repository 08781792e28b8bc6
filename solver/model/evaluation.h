#pragma once

#include "solver/model/objective.h"
#include "solver/model/schedule.h"
#include "solver/model/violation.h"

namespace paretour {

struct Evaluation {
    std::array<double, objectiveTable.size()> values{};
    std::vector<Violation> violations;
    std::vector<double> workloads; ///< Of the used routes, the largest first.

    int unserved = 0;       ///< The stops left out, each of which is a violation too.
    bool hasChange = false; ///< Without a baseline, the change is 0 and means nothing.

    [[nodiscard]] std::span<const ObjectiveInfo> objectives() const {
        return hasChange ? objectiveTable : plainObjectives;
    }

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
    std::shared_ptr<const Baseline> baseline =
        {}; ///< What its change is measured from, if anything.

    /// Whether it keeps the limits, and leaves stops out only if a search could not fit them in.
    [[nodiscard]] bool isSound() const {
        return evaluation.feasible() || (origin == Origin::Search && evaluation.keepsLimits());
    }
};

/// Plans are immutable once evaluated, so threads and views share them freely.
using SharedPlan = std::shared_ptr<const EvaluatedPlan>;

[[nodiscard]] SharedPlan evaluated(const Instance& instance, Plan plan);

} // namespace paretour
