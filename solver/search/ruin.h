#pragma once

#include "solver/search/random.h"
#include "solver/search/solution.h"

namespace paretour {

struct RuinSize {
    double meanStops = 10;
    int longestString = 10;
};

/// The ruin step (Christiaens and Vanden Berghe, 2020). Removes strings of consecutive stops from
/// the tours near the stop `seed`, usually one from each, and appends the stops to `removed`.
void removeStrings(Solution& solution, int seed, RuinSize size, double meanTourSize, Random& random,
                   std::vector<int>& removed);

} // namespace paretour
