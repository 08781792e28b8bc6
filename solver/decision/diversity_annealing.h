#pragma once

#include "solver/decision/distance_estimator.h"
#include "solver/decision/good_enough.h"
#include "solver/methods/auto/annealing_chain.h"
#include "solver/methods/auto/cooling_schedule.h"
#include "solver/methods/settings.h"
#include "solver/pareto/archive.h"

namespace paretour {

/// A smooth minimum: nearly the least of the distances, but better for a gain in any that is close
/// to it.
[[nodiscard]] double softMinimum(std::span<const double> distances);

/// An anneal away from other plans, within a box of the objectives.
struct DiversityAnnealing {
    /// Its ceilings are the box, and its cheapest cost is the least to be had there.
    Limits box;
    Plan start;
    CoolingSchedule cooling;

    struct Outcome {
        std::optional<Plan> plan; ///< The most remote one in the box, if the walk met one.
        std::int64_t iterations = 0;
    };

    /// The reward for distance is steered so that the cost stays about its ceiling. The archive is
    /// offered the plans on the way.
    [[nodiscard]] Outcome run(AnnealingChain& chain, DistanceEstimator rivals,
                              const SearchSettings& settings, const ThreadBudget& threadBudget,
                              Archive& archive) const;
};

} // namespace paretour
