#pragma once

#include "solver/search/local/local_search_plan.h"
#include "solver/search/random.h"

#include <functional>

/// The published constructions assume one depot, enough vehicles and no time windows. These
/// functions adapt their routes to any variant.
namespace paretour {

/// Returns the free vehicle type with the least excess, and then cost, for these stops, if any.
[[nodiscard]] std::optional<int> bestTypeFor(const ProblemData& data, const RouteSegment& stops,
                                             const AvailableVehicles& available);

/// Inserts each stop in turn where it adds the least excess, and then the least cost.
void insertCheapest(LocalSearchPlan& plan, std::span<const int> stops);

/// Loads `plan` with a route for each group of stops, assigning vehicles to the heaviest first. If
/// the fleet runs out, the remaining stops join other routes, which may then break limits.
void loadIntoFleet(LocalSearchPlan& plan, std::vector<std::vector<int>> groups);

/// Relocates and swaps stops until the plan is feasible, and returns whether it is. Gives up after
/// a bounded effort, or once `goOn` returns false.
bool restoreFeasibility(LocalSearchPlan& plan, Random& random, const std::function<bool()>& goOn);

} // namespace paretour
