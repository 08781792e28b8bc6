#pragma once

#include "solver/model/evaluation.h"

namespace paretour {

[[nodiscard]] inline double costOf(const SharedPlan& plan) {
    return plan->evaluation[Objective::Cost];
}

/// The band of plans near a front. A plan is within X % of the front if, compared with some plan of
/// the front, it costs at most X % more and is worse in each other objective by at most X % of that
/// objective's largest value on the front.
class FrontBand {
public:
    FrontBand() = default;
    FrontBand(std::vector<SharedPlan> front, std::vector<Objective> objectives);

    [[nodiscard]] const std::vector<SharedPlan>& front() const { return front_; }
    [[nodiscard]] const std::vector<Objective>& objectives() const { return objectives_; }
    /// Whether the band limits this objective. It always limits the cost.
    [[nodiscard]] bool limits(Objective objective) const;
    /// Returns the largest value of the objective that is within `percent` of the value `own`.
    [[nodiscard]] double edge(Objective objective, double own, double percent) const;

    /// These two say whether the plan is within `percent` of one given plan of the front, or of
    /// any.
    [[nodiscard]] bool isNear(const Evaluation& plan, const Evaluation& onFront,
                              double percent) const;
    [[nodiscard]] bool contains(const Evaluation& plan, double percent) const;
    [[nodiscard]] bool isDominated(const Evaluation& plan) const;

private:
    std::vector<SharedPlan> front_;
    std::vector<Objective> objectives_;
    std::array<double, objectiveTable.size()> largest_{};
};

} // namespace paretour
