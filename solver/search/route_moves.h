#pragma once

#include "solver/search/random.h"
#include "solver/search/solution.h"

namespace paretour {

/// Moves on whole routes, which removing a few stops can hardly achieve. Each starts a candidate
/// around the stop `seed`, or does nothing. Ruin and recreate then repairs the joins.
class RouteMoves {
public:
    /// Exchanges the tails of the seed's tour and a neighbouring stop's tour (2-opt*). If both
    /// stops are on one tour, it reverses the segment between them (2-opt).
    void swapTails(Solution& solution, int seed, Random& random);

    /// Moves the seed to an unused vehicle, alone or with all stops before or after it.
    void split(Solution& solution, int seed, Random& random);

    /// Gives the seed's tour another vehicle type. If none is free, two tours swap their types.
    void changeVehicle(Solution& solution, int seed, Random& random);

private:
    void reverseBetween(Solution& solution, int stop, int other, Random& random);
    void giveTo(Solution& solution, int slot, int type);

    std::vector<int> first_;
    std::vector<int> second_;
};

} // namespace paretour
