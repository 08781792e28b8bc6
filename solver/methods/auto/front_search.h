#pragma once

#include "solver/methods/auto/parallel_chains.h"

namespace paretour {

/// Spends the budget up to its share `until` on short annealing tasks, each from an archived plan
/// towards a part of the front. While the archive is empty, tasks start from `fallback`.
void exploreFront(ParallelChains& chains, const Plan& fallback, int routeLimit, double until);

} // namespace paretour
