#pragma once

#include "solver/search/random.h"
#include "solver/search/solution.h"

namespace paretour {

struct RuinSize {
    double meanStops = 10;
    int longestString = 10;
};

/// Takes strings of stops out of the tours around `seed`, as a rule one from each, and appends them
/// to `removed` (Christiaens and Vanden Berghe, 2020). `meanTourSize` is the stops per route.
void removeStrings(Solution& solution, int seed, RuinSize size, double meanTourSize, Random& random,
                   std::vector<int>& removed);

} // namespace paretour
