#pragma once

#include "solver/search/local/local_search_plan.h"

namespace paretour::blsa {

inline constexpr int longestBone = 12;

/// A stop or a route's depot, with the data needed to evaluate moves of the stops after it. A
/// *bone* is a run of consecutive stops after the anchor. The arrays are indexed by bone size.
struct Anchor {
    static constexpr int beyondTheEnd = -2;

    RoutePosition spot;
    int reach = 0; ///< The size of the longest bone that follows this anchor.
    double rate = 0;
    std::array<int, longestBone + 2> nodes{}; ///< The anchor's node, then the nodes after it.
    std::array<double, longestBone + 1> load{};
    std::array<double, longestBone + 1> inner{}; ///< The distance driven within the bone.
    /// The cost of the bone and its two legs, which is saved when another bone replaces it.
    std::array<double, longestBone + 1> savedCost{};
    /// The change in the route's cost when the bone is removed and not replaced.
    std::array<double, longestBone + 1> removalDelta{};

    Anchor() = default;
    /// `extraFixedCost` is added to every vehicle's fixed cost.
    Anchor(const LocalSearchPlan& plan, RoutePosition at, int maxBone, double extraFixedCost);

    /// Returns the smallest bone size whose costs may differ from `earlier`'s, or `maxBone` + 1.
    [[nodiscard]] int firstChangeFrom(const Anchor& earlier, int maxBone) const;

    /// Returns the change in this route's cost if `taken` stops after `other` replace `own` stops.
    [[nodiscard]] double changeBy(const ProblemData& data, int own, const Anchor& other,
                                  int taken) const {
        if (taken == 0) {
            return removalDelta[own];
        }
        return rate * (data.distance(nodes[0], other.nodes[1]) + other.inner[taken] +
                       data.distance(other.nodes[taken], nodes[own + 1])) -
               savedCost[own];
    }
};

} // namespace paretour::blsa
