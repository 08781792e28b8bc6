#pragma once

#include "solver/methods/auto/cooling_schedule.h"
#include "solver/methods/auto/parallel_chains.h"

namespace paretour {

/// Anneals one plan until the budget's share `until` is spent. Each round cuts the plan into new
/// regions for the threads, which also keeps the work per step from growing with the instance.
/// Returns the cheapest feasible plan, or the last plan if none was feasible.
[[nodiscard]] Plan annealByRegions(ParallelChains& chains, Plan plan,
                                   const AvailableVehicles& available, CoolingSchedule cooling,
                                   double until);

} // namespace paretour
