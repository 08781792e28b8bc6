#pragma once

#include "solver/model/available_vehicles.h"
#include "solver/search/problem_data.h"
#include "solver/search/random.h"

namespace paretour {

/// A group of neighbouring routes that is searched on its own, with a share of the spare vehicles.
struct Region {
    std::vector<Route> routes;
    AvailableVehicles available;
    int stopCount = 0;
};

/// Cuts a plan along random lines into `count` regions with about equally many stops. `count` must
/// not exceed the routes. The regions divide `available`, so their results together fit the fleet.
[[nodiscard]] std::vector<Region> cutIntoRegions(const ProblemData& data, Plan plan, int count,
                                                 AvailableVehicles available, Random& random);

} // namespace paretour
