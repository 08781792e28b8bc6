#pragma once

#include "solver/decision/front_band.h"

#include <map>

namespace paretour {

/// The limits on suggestions if the planner sets none: the per cent from the front, and the per
/// cent above the cheapest plan's cost.
inline constexpr double defaultNearFront = 2;
inline constexpr double defaultWithin = 5;

/// The planner's rule for which plans are acceptable. A member that is unset imposes no limit.
struct GoodEnough {
    std::optional<double> within; ///< The most per cent above the cheapest plan's cost.
    /// The most per cent by which the longest route may exceed the shortest.
    std::optional<double> maxImbalance;
    std::map<Objective, double> bounds; ///< An upper bound for each listed objective.
    bool dominated = true;              ///< Whether dominated plans are acceptable.
    /// The most per cent from the front (see FrontBand), or infinity if the planner turned it off.
    std::optional<double> nearFront = {};

    [[nodiscard]] bool keepsNearFront() const { return nearFront && *nearFront < unlimited; }
    /// Returns this rule with a two-stage tabu search's threshold as `maxImbalance`. All plans
    /// under the threshold are equally good, however far from the front, so `nearFront` is turned
    /// off.
    [[nodiscard]] GoodEnough withThreshold(double percent) const;
    bool operator==(const GoodEnough&) const = default;
};

/// A GoodEnough rule together with the cheapest cost and the front, to which its percentages refer.
struct AcceptanceLimits {
    GoodEnough rule;
    double cheapest = 0;
    int unserved = 0; ///< The number of stops that even the fullest known plan leaves out.
    FrontBand band = {};
    SharedPlan reference = {}; ///< The cheapest good-enough plan. It is set only for suggestions.

    /// Returns the largest value that a plan may have in the objective, or infinity.
    [[nodiscard]] double ceiling(Objective objective) const;
    [[nodiscard]] bool isUnderCeilings(const Evaluation& plan) const;
    /// Whether the plan costs at most the band's tolerance more than `reference`, or else is better
    /// by that tolerance in some objective. Without this test, the band along a flat part of the
    /// front would admit plans that cost much more and gain next to nothing.
    [[nodiscard]] bool isWorthItsCost(const Evaluation& plan) const;
    /// Returns the worst value of each objective that the limits allow near this plan of the front.
    /// The rule must keep plans near the front.
    [[nodiscard]] Evaluation worstAllowedNear(const Evaluation& onFront) const;
    /// Lowers the objective's bound to `most`, unless it is lower already.
    void tighten(Objective objective, double most);
    /// Whether the plan keeps the instance's limits, and serves as many stops as any known plan.
    [[nodiscard]] bool isUsable(const Evaluation& plan) const {
        return plan.servesAllBut(unserved);
    }
    /// Whether the plan is usable and good enough. The second form works out `onFront` itself.
    [[nodiscard]] bool admits(const Evaluation& plan, bool onFront) const;
    [[nodiscard]] bool admits(const Evaluation& plan) const {
        return admits(plan, !rule.dominated && !band.isDominated(plan));
    }
};

/// Returns the limits with `reference` set, and with the defaults for suggestions filled in.
/// `plans` must be all known plans.
[[nodiscard]] AcceptanceLimits limitsForSuggestions(const Instance& instance,
                                                    AcceptanceLimits limits,
                                                    std::span<const SharedPlan> plans);

/// Returns the rule with its tolerances from the front and in cost doubled, or nothing if it does
/// not keep plans near the front.
[[nodiscard]] std::optional<GoodEnough> widened(GoodEnough rule);

/// Whether the plan has as many routes as `other`, and its sorted workloads are all at least as
/// large, with one larger. Such a plan can be better balanced only by giving drivers more work.
[[nodiscard]] bool addsWorkTo(const Evaluation& plan, const Evaluation& other);

} // namespace paretour
