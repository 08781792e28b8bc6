#pragma once

#include "solver/methods/auto/cooling_schedule.h"
#include "solver/methods/auto/scalarisation.h"
#include "solver/methods/settings.h"
#include "solver/pareto/archive.h"
#include "solver/search/partial_plan.h"

namespace paretour {

/// Where one short anneal starts, and what it is after.
struct AnnealingTask {
    PartialPlan start;
    Scalarisation scalarisation;
    CoolingSchedule cooling;
};

enum class Effort : std::uint8_t {
    Explore, ///< Hot enough to lose the start's shape.
    Polish   ///< Brief and cool, mostly from two plans crossed, to carry gains along the front.
};

/// Picks a place on the front to improve: at random, with more weight on its gaps and its ends, or
/// in the settings' region, or near the best plan for their weights. The archive must not be empty.
[[nodiscard]] AnnealingTask chooseTask(const ProblemData& data, const SearchSettings& settings,
                                       const Archive& archive, Effort effort, Random& random);

} // namespace paretour
