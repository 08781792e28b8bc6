#pragma once

#include "solver/search/cost_weights.h"
#include "solver/search/tour.h"

namespace paretour {

struct Insertion {
    const Tour* tour = nullptr;
    int position = 0; ///< The stop goes after it.
    double price = unlimited;
};

/// A scan overlooks position p of a tour where `blinks[p % blinkPeriod]` is `overlooked`, not 0.
inline constexpr int blinkPeriod = 1024;
inline constexpr float overlooked = 1e30F;

struct InsertionQuery {
    const ProblemData* data = nullptr;
    const CostWeights* weights = nullptr;
    int stop = 0;
    const float* blinks = nullptr; ///< blinkPeriod + Tour::padding of them.
    double leastRoom = -unlimited; ///< Tours with no more spare capacity are passed over.
};

/// Lowers `best` to the cheapest place for the stop in any of the tours. This is the search's inner
/// loop: it uses the widest vector instructions of the processor, with the same result on each.
void scanInsertions(const InsertionQuery& query, std::span<const Tour* const> tours,
                    Insertion& best);

} // namespace paretour
