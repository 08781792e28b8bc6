#pragma once

#include "solver/model/evaluation.h"

#include <map>

namespace paretour {

/// Which plans the planner would accept. What is unset does not matter.
struct GoodEnough {
    std::optional<double> within;       ///< Per cent above the cheapest plan's cost.
    std::optional<double> maxImbalance; ///< Per cent of the longest route above the shortest.
    std::map<Objective, double> bounds; ///< The most of each.
    bool dominated = true;              ///< Whether plans off the front count.

    bool operator==(const GoodEnough&) const = default;
};

/// The same, once the cheapest plan is known.
struct Limits {
    GoodEnough rule;
    double cheapest = 0;
    int unserved = 0; ///< The stops that even the fullest plan leaves out.

    /// The most of an objective that a plan may have, or unlimited.
    [[nodiscard]] double ceiling(Objective objective) const;
    /// Whether it keeps the instance's limits, and serves as many stops as any plan.
    [[nodiscard]] bool isUsable(const Evaluation& plan) const {
        return plan.servesAllBut(unserved);
    }
    /// Only a usable plan can be good enough.
    [[nodiscard]] bool admits(const Evaluation& plan, bool onFront) const;
};

/// Whether each of the plan's workloads, taken in order, is at least that of `other`, which has as
/// many routes, and one is more. Then it can be fairer only by giving drivers more work.
[[nodiscard]] bool addsWorkTo(const Evaluation& plan, const Evaluation& other);

} // namespace paretour
