#pragma once

#include "solver/decision/distance_estimator.h"
#include "solver/decision/good_enough.h"
#include "solver/methods/auto/annealing_chain.h"
#include "solver/methods/auto/cooling_schedule.h"
#include "solver/methods/settings.h"
#include "solver/pareto/archive.h"

namespace paretour {

/// Returns a smooth approximation of the least distance. Unlike the minimum, it also rises when a
/// distance that is only nearly the least one grows.
[[nodiscard]] double softMinimum(std::span<const double> distances);

/// An annealing run that maximises the distance from other plans, within bounds on the objectives.
struct DiversityAnnealing {
    /// Its ceilings bound the objectives, and its `cheapest` is the least known cost within them.
    AcceptanceLimits box;
    Plan start;
    CoolingSchedule cooling;

    struct Outcome {
        std::optional<Plan> plan; ///< The most distant plan found within the box, if any.
        std::int64_t iterations = 0;
    };

    /// Runs the annealing, and offers the plans on the way to the archive. The reward for distance
    /// adapts so that the cost stays near its ceiling.
    [[nodiscard]] Outcome run(AnnealingChain& chain, DistanceEstimator estimator,
                              const SearchSettings& settings, const ThreadBudget& threadBudget,
                              Archive& archive) const;
};

} // namespace paretour
