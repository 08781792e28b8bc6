#pragma once

#include "solver/search/local/local_search_plan.h"
#include "solver/search/random.h"

#include <functional>

/// The published constructions assume one depot, enough vehicles and no windows. These carry their
/// routes over to any variant.
namespace paretour {

/// The free vehicle type that breaks its limits least on these stops, and then is cheapest.
[[nodiscard]] std::optional<int> bestTypeFor(const ProblemData& data, const RouteSegment& stops,
                                             const AvailableVehicles& available);

/// Puts each stop in turn where it breaks the limits least, and then costs least.
void insertCheapest(LocalSearchPlan& plan, std::span<const int> stops);

/// Gives each group of stops a vehicle, the heaviest first. Where the fleet runs out, the stops
/// join other routes, which may then break limits.
void loadIntoFleet(LocalSearchPlan& plan, std::vector<std::vector<int>> groups);

/// Relocates and swaps stops until no limit is broken, and returns whether that was reached. Gives
/// up after a bounded effort, or once `goOn` is false.
bool restoreFeasibility(LocalSearchPlan& plan, Random& random, const std::function<bool()>& goOn);

} // namespace paretour
