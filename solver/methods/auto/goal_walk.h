#pragma once

#include "solver/methods/auto/aim.h"
#include "solver/methods/auto/chain.h"

namespace paretour {

/// Anneals a chain from the aim's start towards its goal. Every feasible candidate on the way is
/// offered to the archive, accepted or not, which is what makes the front dense. Returns the
/// iterations.
std::int64_t walkToGoal(Chain& chain, Aim aim, const SearchSettings& settings, const Stint& stint,
                        Archive& archive);

} // namespace paretour
