#pragma once

#include "solver/search/partial_plan.h"
#include "solver/search/solution.h"

/// Lock handling for searches. A lock's anchor stop never leaves its tour, and so identifies it.
namespace paretour {

/// Gives each lock a route with its locked beginning and its anchor, and moves the stops that break
/// a lock to `missing`. With `isNumbered`, a lock takes the route at its own index, not the one
/// that serves its anchor. Locks whose anchor is neither routed nor missing are ignored.
void enforceLocks(const ProblemData& data, PartialPlan& plan, bool isNumbered = false);

[[nodiscard]] bool candidateKeepsLocks(const Solution& solution);

} // namespace paretour
