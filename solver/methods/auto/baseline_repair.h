#pragma once

#include "solver/methods/auto/parallel_chains.h"

namespace paretour {

/// Looks for the feasible plans nearest to the baseline, until the budget's share `until` is spent.
void repairBaseline(ParallelChains& chains, double until);

} // namespace paretour
