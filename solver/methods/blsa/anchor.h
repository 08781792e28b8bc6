#pragma once

#include "solver/search/local/local_search_plan.h"

namespace paretour::blsa {

inline constexpr int longestBone = 12;

/// A stop or a route's depot, with all that the moves which begin after it depend on. A bone is the
/// next so many stops, and the arrays go by its size.
struct Anchor {
    static constexpr int beyondTheEnd = -2;

    RoutePosition spot;
    int reach = 0; ///< The size of its longest bone.
    double rate = 0;
    std::array<int, longestBone + 2> nodes{}; ///< Itself, then those that follow.
    std::array<double, longestBone + 1> load{};
    std::array<double, longestBone + 1> inner{}; ///< The length within the bone.
    /// What the route saves when the bone and its two legs give way to another bone.
    std::array<double, longestBone + 1> freed{};
    /// How its cost changes when the bone leaves and none comes.
    std::array<double, longestBone + 1> closed{};

    Anchor() = default;
    /// `opening` is added to every vehicle's fixed cost.
    Anchor(const LocalSearchPlan& plan, RoutePosition at, int maxBone, double opening);

    /// The smallest bone whose moves may cost otherwise than in `earlier`; above `maxBone` if none.
    [[nodiscard]] int firstChangeFrom(const Anchor& earlier, int maxBone) const;

    /// The change in this route's cost when its bone of `own` stops gives way to one of `other`.
    [[nodiscard]] double changeBy(const ProblemData& data, int own, const Anchor& other,
                                  int taken) const {
        if (taken == 0) {
            return closed[own];
        }
        return rate * (data.distance(nodes[0], other.nodes[1]) + other.inner[taken] +
                       data.distance(other.nodes[taken], nodes[own + 1])) -
               freed[own];
    }
};

} // namespace paretour::blsa
