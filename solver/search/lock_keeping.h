#pragma once

#include "solver/search/partial_plan.h"
#include "solver/search/solution.h"

/// How searches keep the locks. A lock's anchor never leaves its tour, and so tells which tour that
/// is.
namespace paretour {

/// Gives each lock a route with its beginning and its anchor, and moves the stops that are in the
/// wrong place to `missing`. With `isNumbered`, a lock takes the route of its number. Locks whose
/// stops belong to another part of the plan are passed over.
void makeRoomForLocks(const ProblemData& data, PartialPlan& plan, bool isNumbered = false);

[[nodiscard]] bool candidateKeepsLocks(const Solution& solution);

} // namespace paretour
