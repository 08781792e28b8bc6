#pragma once

#include "solver/model/evaluation.h"
#include "solver/model/named_plan.h"
#include "solver/similarity/plan_distance.h"

#include <mutex>

namespace paretour {

/// The plan from which the objective `change` is measured, translated to one instance. Threads may
/// share a Baseline.
class Baseline {
public:
    Baseline(const Instance& instance, NamedPlan source);

    [[nodiscard]] const NamedPlan& source() const { return source_; }
    [[nodiscard]] const CarriedPlan& carried() const { return carried_; }
    /// Returns the index of the stop's route in the baseline, even if that vehicle no longer
    /// exists, or `unmatched` for a stop that the baseline does not serve.
    [[nodiscard]] int homeOf(int stop) const { return homes_[stop]; }
    /// Whether the baseline contains this route. Direction is ignored where it makes no difference.
    [[nodiscard]] bool has(const Route& route) const;

    /// Returns the plan's distance from the baseline under the best matching of routes, except that
    /// a locked vehicle is always matched with itself.
    [[nodiscard]] double changeOf(const Plan& plan) const;
    /// Returns what the route contributes to its plan's change. `lock` is the route's lock, or
    /// null. For a plan that serves every stop, the shares sum to changeOf(), or to less if two
    /// routes have the same partner in the baseline.
    [[nodiscard]] RouteShare shareOf(const Route& route, const Lock* lock) const;

    /// Returns the plan with each route at the index of its matching route in the baseline. A route
    /// whose direction makes no difference is turned to run as it did in the baseline.
    [[nodiscard]] Plan numbered(Plan plan) const;

private:
    struct Measure {
        PlanDistance distance;
        PreparedPlan prepared;
    };

    /// Builds the distance on first use, since that takes quadratic time.
    [[nodiscard]] const Measure& measure() const;
    [[nodiscard]] std::vector<int> numbersOf(const Plan& plan) const;
    [[nodiscard]] bool isFreeToTurn(const Route& route) const;

    NamedPlan source_;
    CarriedPlan carried_;
    /// A copy of the instance with an extra type for each vehicle that no longer exists, so that no
    /// route of a new plan can be matched with such a vehicle.
    Instance instance_;
    Plan whole_;
    std::vector<int> homes_;
    std::vector<int> positions_;
    bool directionFree_;
    mutable std::once_flag measuring_;
    mutable std::optional<Measure> measure_;
};

using SharedBaseline = std::shared_ptr<const Baseline>;

/// Evaluates the plan without renumbering its routes. With a baseline, it also computes the change.
[[nodiscard]] SharedPlan evaluated(const Instance& instance, const SharedBaseline& baseline,
                                   Plan plan, Origin origin = Origin::Search);

/// Evaluates a search's plan after numbering its routes to agree with the baseline and the locks.
[[nodiscard]] SharedPlan numberedAndEvaluated(const Instance& instance,
                                              const SharedBaseline& baseline, Plan plan);

} // namespace paretour
