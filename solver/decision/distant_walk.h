#pragma once

#include "solver/decision/good_enough.h"
#include "solver/decision/rivals.h"
#include "solver/methods/auto/chain.h"
#include "solver/methods/auto/cooling.h"

namespace paretour {

/// A smooth minimum: nearly the least of the distances, but better for a gain in any that is close
/// to it.
[[nodiscard]] double remoteness(std::span<const double> distances);

struct DistantWalk {
    Limits limits; ///< With a ceiling on the cost.
    bool allowDetours = false;
    Cooling cooling;

    /// Anneals a chain away from the rivals, with a reward for distance that is steered so that the
    /// cost stays about its ceiling. Returns the most remote plan within the limits, if it met one,
    /// and the iterations.
    [[nodiscard]] std::pair<std::optional<Plan>, std::int64_t>
    run(Chain& chain, const Plan& start, Rivals rivals, const Stint& stint) const;
};

} // namespace paretour
