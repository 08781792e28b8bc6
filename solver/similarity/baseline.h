#pragma once

#include "solver/model/evaluation.h"
#include "solver/model/named_plan.h"
#include "solver/similarity/plan_distance.h"

#include <mutex>

namespace paretour {

/// The plan from which the objective `change` is measured, as one instance sees it. Threads may
/// share it.
class Baseline {
public:
    Baseline(const Instance& instance, NamedPlan source);

    [[nodiscard]] const NamedPlan& source() const { return source_; }
    [[nodiscard]] const CarriedPlan& carried() const { return carried_; }
    /// The number of the stop's route, even if that vehicle is gone; `unmatched` for a new stop.
    [[nodiscard]] int homeOf(int stop) const { return homes_[stop]; }
    /// Whether it is a route of the baseline, untouched.
    [[nodiscard]] bool has(const Route& route) const;

    /// The distance under the best matching, but that a locked vehicle is matched with itself.
    [[nodiscard]] double changeOf(const Plan& plan) const;
    /// Over a plan that serves every stop, the shares sum to its change, or to less where two
    /// routes have the same partner.
    [[nodiscard]] RouteShare shareOf(const Route& route, const Lock* lock) const;

    /// Each route gets the number of its vehicle in the baseline, and where it is free to, its
    /// direction.
    [[nodiscard]] Plan numbered(Plan plan) const;

private:
    struct Measure {
        PlanDistance distance;
        PreparedPlan prepared;
    };

    /// Set up on first use, since that takes a while.
    [[nodiscard]] const Measure& measure() const;
    [[nodiscard]] std::vector<int> numbersOf(const Plan& plan) const;
    [[nodiscard]] bool isFreeToTurn(const Route& route) const;

    NamedPlan source_;
    CarriedPlan carried_;
    /// With a type of its own for each vehicle that is gone, which no route can then match.
    Instance instance_;
    Plan whole_;
    std::vector<int> homes_;
    std::vector<int> positions_;
    bool directionFree_;
    mutable std::once_flag measuring_;
    mutable std::optional<Measure> measure_;
};

using SharedBaseline = std::shared_ptr<const Baseline>;

/// Evaluates the plan as it is numbered, with its change if there is a baseline.
[[nodiscard]] SharedPlan evaluated(const Instance& instance, const SharedBaseline& baseline,
                                   Plan plan, Origin origin = Origin::Search);

/// The same for a plan from a search, whose routes first get their numbers.
[[nodiscard]] SharedPlan numberedAndEvaluated(const Instance& instance,
                                              const SharedBaseline& baseline, Plan plan);

} // namespace paretour
