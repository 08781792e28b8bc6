#pragma once

#include "solver/decision/diversity.h"
#include "solver/decision/good_enough.h"
#include "solver/methods/solve.h"
#include "solver/search/budget.h"
#include "solver/similarity/baseline.h"

namespace paretour {

inline constexpr int maxAlternatives = 50;

struct AlternativesRequest {
    std::vector<SharedPlan> plans; ///< All known plans, whether good enough or not.
    /// Plans that are suggested whatever the limits. If there are none, the cheapest good-enough
    /// plan is always suggested.
    std::vector<SharedPlan> pinned;
    AcceptanceLimits limits;
    int count = 5;
    DistanceRule rule;
    /// Supplies the front's objectives, the budget, the threads, the seed and the rule on detours.
    /// With no time and no iterations, there is no search, and only known plans are picked.
    SearchSettings settings;
    SharedBaseline baseline; ///< The baseline of the known plans, or null.
};

struct Alternatives {
    /// The suggestions, cheapest first. There are fewer than requested if no more were found.
    std::vector<SharedPlan> plans;
    double leastDistance = 0; ///< The distance between the two most alike plans, or 0 without two.
    double costCeiling = 0;
    /// The plans found during the search that improve the front, whether suggested or not.
    std::vector<SharedPlan> frontGains = {};
    std::optional<double> nearFront = {}; ///< The width of the FrontBand used, in per cent.

    /// Whether there are fewer plans than `wanted`, or the band yielded plans that are much alike.
    [[nodiscard]] bool lacksVariety(int wanted) const;
};

/// Picks good-enough plans that maximise the least distance between any two, and then searches for
/// more distant ones. If the limits keep plans near the front, the picks also span the good-enough
/// part of the trade-off. The results passed to `control.onProgress` have only `progress` set.
[[nodiscard]] Alternatives suggestAlternatives(const PlanDistance& distance,
                                               const AlternativesRequest& request,
                                               const SearchControl& control = {});

/// Tells the planner how many plans were found, how different they are, and why any are missing.
[[nodiscard]] std::string describe(const Alternatives& found, int wanted);

} // namespace paretour
