#pragma once

#include "solver/search/recreate.h"

namespace paretour {

/// Moves for re-planning, which change little or lead back towards the baseline. The usual ruin and
/// recreate minimises the cost, and so would rarely make them.
class ReplanMoves {
public:
    /// Starts a candidate around the stop `seed`, and appends to `removed` the stops that the
    /// caller must still insert.
    void start(Solution& solution, int seed, Recreate& recreate, const CostWeights& weights,
               Random& random, std::vector<int>& removed);

private:
    void restoreRoute(Solution& solution, int seed, std::vector<int>& removed);

    std::vector<int> taken_;
};

} // namespace paretour
