#pragma once

#include "solver/model/available_vehicles.h"
#include "solver/search/problem_data.h"
#include "solver/search/random.h"

namespace paretour {

/// Neighbouring routes that can be searched by themselves, with their share of the spare vehicles.
struct Region {
    std::vector<Route> routes;
    AvailableVehicles available;
    int stopCount = 0;
};

/// Cuts a plan along random lines into `count` regions of about as many stops, at most one for
/// each route. Whatever they become, together they still fit the garage.
[[nodiscard]] std::vector<Region> cutIntoRegions(const ProblemData& data, Plan plan, int count,
                                                 AvailableVehicles available, Random& random);

} // namespace paretour
