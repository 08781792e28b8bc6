#pragma once

#include "solver/search/cost_weights.h"
#include "solver/search/tour.h"

namespace paretour {

struct Insertion {
    const Tour* tour = nullptr;
    int position = 0; ///< The stop is inserted after this position.
    double price = unlimited;
};

/// A scan skips position p ("blinks") if `blinks[p % blinkPeriod]` is `overlooked` instead of 0.
inline constexpr int blinkPeriod = 1024;
inline constexpr float overlooked = 1e30F;

struct InsertionQuery {
    const ProblemData* data = nullptr;
    const CostWeights* weights = nullptr;
    int stop = 0;
    const float* blinks = nullptr; ///< Must point to blinkPeriod + Tour::padding floats.
    double leastRoom = -unlimited; ///< Only tours with more spare load than this are scanned.
};

/// Replaces `best` if one of the tours has a cheaper insertion for the stop. This is the engine's
/// inner loop. It uses the processor's widest vectors, and gives the same result for every width.
void scanInsertions(const InsertionQuery& query, std::span<const Tour* const> tours,
                    Insertion& best);

} // namespace paretour
