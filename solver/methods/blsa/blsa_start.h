#pragma once

#include "solver/search/local/local_search_plan.h"

/// Both leave a plan that breaks limits where the fleet gives out.
namespace paretour::blsa {

/// For the fewest vehicles: again and again, the stop and the route that leave the least room.
void packTightly(LocalSearchPlan& plan);

/// For the cost alone: the stops by their angle from a ray of the depot, each at its cheapest
/// feasible place.
void insertByAngle(LocalSearchPlan& plan, double rayAngle);

} // namespace paretour::blsa
