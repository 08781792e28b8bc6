#pragma once

#include "solver/model/evaluation.h"
#include "solver/search/tour.h"
#include "solver/similarity/plan_distance.h"

namespace paretour {

/// Estimates a plan's distance from each of some fixed plans, the *rivals*. The estimate is a sum
/// over routes, so a search can update it at each step. It counts shared stops and legs as
/// PlanDistance does, but uses typical values for their attributes, and matches each route with a
/// rival's route independently of the others.
class DistanceEstimator {
public:
    DistanceEstimator(const Instance& instance, std::span<const SharedPlan> plans,
                      const DistanceRule& rule);

    [[nodiscard]] std::size_t size() const { return rivals_.size(); }

    /// Writes what the tour adds to the distance from each rival, one entry of `shares` for each.
    void measure(const Tour& tour, std::span<double> shares);

private:
    struct Link {
        int route = 0;
        int previous = nowhere;
        int next = nowhere;
    };
    struct Rival {
        const Plan* plan;
        std::vector<Link> links; ///< Each stop's route and adjacent nodes, indexed by node.
    };
    /// What the tour has in common with one of a rival's routes.
    struct Overlap {
        int stops = 0;
        int forwards = 0;
        int backwards = 0;
    };

    [[nodiscard]] double shareOf(const Tour& tour, const Rival& rival);

    const Instance* instance_;
    AttributeWeights weights_; ///< The weights, scaled so that the shares sum to a distance.
    bool ignoresDirection_;
    std::vector<Rival> rivals_;
    std::vector<Overlap> overlaps_;
    std::vector<int> overlapping_;
};

} // namespace paretour
