#pragma once

#include "solver/search/local/local_search_plan.h"

/// BLSA's two constructions. If the fleet runs out, the plan that they leave breaks limits.
namespace paretour::blsa {

/// Builds a plan with few vehicles, by always making the insertion that leaves the least room.
void packTightly(LocalSearchPlan& plan);

/// Builds a cheap plan by cheapest insertion, taking the stops by their angle from `rayAngle`.
void insertByAngle(LocalSearchPlan& plan, double rayAngle);

} // namespace paretour::blsa
