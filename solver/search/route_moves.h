#pragma once

#include "solver/search/random.h"
#include "solver/search/solution.h"

namespace paretour {

/// Changes to whole routes, which removing a few stops at a time can hardly reach. Each starts a
/// draft around `seed`, or does nothing; ruin and recreate then mends the seams.
class RouteMoves {
public:
    /// Exchanges the ends of the seed's tour and a neighbour's (2-opt*). Where they share a tour,
    /// reverses the stretch between them (2-opt).
    void swapTails(Solution& solution, int seed, Random& random);

    /// Hands the seed and all that follows it, or all before it, to an unused vehicle.
    void split(Solution& solution, int seed, Random& random);

    /// Gives the seed's tour to another type of vehicle, swapping with a tour of it if none is
    /// free.
    void changeVehicle(Solution& solution, int seed, Random& random);

private:
    void reverseBetween(Solution& solution, int stop, int other, Random& random);
    void giveTo(Solution& solution, int slot, int type);

    std::vector<int> first_;
    std::vector<int> second_;
};

} // namespace paretour
