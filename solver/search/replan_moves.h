#pragma once

#include "solver/search/recreate.h"

namespace paretour {

/// Steps for re-planning: small ones, and ones back towards the baseline. Recreating for the least
/// cost would take neither.
class ReplanMoves {
public:
    /// Starts a draft around `seed`, and appends the stops that are left to insert to `removed`.
    void start(Solution& solution, int seed, Recreate& recreate, const CostWeights& weights,
               Random& random, std::vector<int>& removed);

private:
    void restoreRoute(Solution& solution, int seed, std::vector<int>& removed);

    std::vector<int> taken_;
};

} // namespace paretour
