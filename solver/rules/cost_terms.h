#pragma once

#include "solver/model/objective.h"
#include "solver/rules/limits.h"

namespace paretour {

/// A route's cost, its excess over each limit, and its times. The terms of a plan are the sums of
/// its routes' terms, and those of an unused vehicle are zero.
struct CostTerms {
    double cost = 0;
    double waiting = 0;
    double duration = 0;
    /// For TimeLimit, this is the time warp plus the time above the longest duration.
    PerLimit<double> excess{};
    /// The number of routes that break each limit. Unlike a running sum of `excess`, it is exact.
    PerLimit<int> breaches{};

    [[nodiscard]] bool feasible() const {
        return std::ranges::all_of(breaches, [](int count) { return count == 0; });
    }

    /// Updates a plan's sums for one route whose terms have changed.
    void replace(const CostTerms& before, const CostTerms& after) {
        cost += after.cost - before.cost;
        waiting += after.waiting - before.waiting;
        duration += after.duration - before.duration;
        for (int limit = 0; limit < LimitCount; ++limit) {
            excess[limit] += after.excess[limit] - before.excess[limit];
            breaches[limit] += after.breaches[limit] - before.breaches[limit];
        }
    }
};

/// Returns what the objectives need of a plan with these terms and workloads.
[[nodiscard]] inline PlanTotals planTotalsOf(const Instance& instance, const CostTerms& terms,
                                             std::span<const double> workloads, double change = 0) {
    return {terms.cost, terms.waiting, terms.duration, workloads, instance.targetWorkload, change};
}

/// All that the objectives and the limits need to know of one route.
struct RouteValue {
    CostTerms terms;
    double length = 0;
    double workload = 0;
    int stops = 0;
};

} // namespace paretour
