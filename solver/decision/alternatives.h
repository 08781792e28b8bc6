#pragma once

#include "solver/decision/diversity.h"
#include "solver/decision/good_enough.h"
#include "solver/methods/solve.h"
#include "solver/search/budget.h"
#include "solver/similarity/baseline.h"

namespace paretour {

inline constexpr int maxAlternatives = 50;

struct AlternativesRequest {
    std::vector<SharedPlan> plans;  ///< All that are known, good enough or not.
    std::vector<SharedPlan> pinned; ///< Kept whatever the limits, in place of the cheapest.
    Limits limits;
    int count = 5;
    DistanceRule rule;
    /// The objectives of the front, the effort, the threads, the seed and the rule on detours. With
    /// no time and no iterations, it only picks.
    SearchSettings settings;
    SharedBaseline baseline; ///< Of the known plans, if they have one.
};

struct Alternatives {
    /// Cheapest first. Fewer than asked for where no more were found.
    std::vector<SharedPlan> plans;
    double leastDistance = 0; ///< 0 for fewer than two.
    double costCeiling = 0;
    /// The plans found on the way that improve the front, whether they are suggested or not.
    std::vector<SharedPlan> frontGains = {};
    std::optional<double> nearFront = {}; ///< The band that was kept to, in per cent.

    /// Whether the band holds fewer plans than wanted, or only ones that are much alike.
    [[nodiscard]] bool areFew(int wanted) const;
};

/// Picks good-enough plans with the largest least distance between any two, and then searches for
/// more distant ones. Near the front, they also span the good-enough part of the trade-off.
/// `control.onProgress` gets only the progress.
[[nodiscard]] Alternatives suggestAlternatives(const PlanDistance& distance,
                                               const AlternativesRequest& request,
                                               const SearchControl& control = {});

/// For the planner: how many there are, how far apart, and why if they are too few.
[[nodiscard]] std::string describe(const Alternatives& found, int wanted);

} // namespace paretour
