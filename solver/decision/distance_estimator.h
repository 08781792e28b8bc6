#pragma once

#include "solver/model/evaluation.h"
#include "solver/search/tour.h"
#include "solver/similarity/plan_distance.h"

namespace paretour {

/// Plans to keep away from, and an estimate of the distance to each that is a sum over routes, so
/// that a search can follow it step by step. It counts shared stops and legs as the real distance
/// does, but takes typical values for their attributes, and lets each route choose its own partner.
class DistanceEstimator {
public:
    DistanceEstimator(const Instance& instance, std::span<const SharedPlan> plans,
                      const DistanceRule& rule);

    [[nodiscard]] std::size_t size() const { return rivals_.size(); }

    /// Writes what the tour adds to the distance to each rival.
    void measure(const Tour& tour, std::span<double> shares);

private:
    struct Link {
        int route = 0;
        int previous = nowhere;
        int next = nowhere;
    };
    struct Rival {
        const Plan* plan;
        std::vector<Link> links; ///< By stop.
    };
    /// What the tour has in common with one of a rival's routes.
    struct Overlap {
        int stops = 0;
        int forwards = 0;
        int backwards = 0;
    };

    [[nodiscard]] double shareOf(const Tour& tour, const Rival& rival);

    const Instance* instance_;
    AttributeWeights weights_; ///< Scaled, so that the shares sum to a distance.
    bool ignoresDirection_;
    std::vector<Rival> rivals_;
    std::vector<Overlap> overlaps_;
    std::vector<int> overlapping_;
};

} // namespace paretour
