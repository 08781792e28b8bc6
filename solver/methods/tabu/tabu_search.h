#pragma once

#include "solver/methods/searcher.h"
#include "solver/methods/tabu/tabu_scales.h"
#include "solver/methods/tabu/tabu_start.h"

namespace paretour {

/// One search for one set of weights, which sum to 1, until the searcher's share `until` is spent.
/// Returns its best plan, or null where it found no feasible one.
[[nodiscard]] std::shared_ptr<const Plan> tabuSearch(Searcher& searcher, TabuFleet& fleet,
                                                     const TabuScales& scales,
                                                     std::span<const double> weights, double until);

} // namespace paretour
