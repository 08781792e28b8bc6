#pragma once

#include "solver/methods/auto/cooling_schedule.h"
#include "solver/methods/auto/scalarisation.h"
#include "solver/methods/settings.h"
#include "solver/pareto/archive.h"
#include "solver/search/partial_plan.h"

namespace paretour {

/// One short annealing run: its starting plan, what it minimises, and its temperatures.
struct AnnealingTask {
    PartialPlan start;
    Scalarisation scalarisation;
    CoolingSchedule cooling;
};

enum class Effort : std::uint8_t {
    Explore, ///< The run is hot enough to lose the structure of its starting plan.
    Polish ///< The run is short and cool, mostly from a crossover, to spread gains along the front.
};

/// Returns a task that improves a random part of the front, favouring its gaps and ends, or the
/// settings' region or weights if they have any. The archive must not be empty.
[[nodiscard]] AnnealingTask chooseTask(const ProblemData& data, const SearchSettings& settings,
                                       const Archive& archive, Effort effort, Random& random);

} // namespace paretour
