#pragma once

#include "solver/methods/auto/parallel_chains.h"

namespace paretour {

/// Spends the budget up to its share `until` on short anneals, each from an archived plan towards a
/// place on the front. `fallback` is the start for as long as the archive is empty.
void exploreFront(ParallelChains& chains, const Plan& fallback, int routeLimit, double until);

} // namespace paretour
