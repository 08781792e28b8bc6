#pragma once

#include "solver/methods/searcher.h"
#include "solver/methods/tabu/tabu_scales.h"
#include "solver/methods/tabu/tabu_start.h"

namespace paretour {

struct TabuOutcome {
    std::shared_ptr<const Plan> plan; ///< The best plan, or null if none was feasible.
    double value = unlimited;         ///< The plan's weighted sum.
};

/// Runs one tabu search until the searcher's share `until` is spent. The weights must sum to 1.
[[nodiscard]] TabuOutcome tabuSearch(Searcher& searcher, TabuFleet& fleet, const TabuScales& scales,
                                     std::span<const double> weights, double until);

} // namespace paretour
