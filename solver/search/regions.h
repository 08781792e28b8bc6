#pragma once

#include "solver/model/garage.h"
#include "solver/search/random.h"
#include "solver/search/search_space.h"

namespace paretour {

/// Neighbouring routes that can be searched by themselves, with their share of the spare vehicles.
struct Region {
    std::vector<Route> routes;
    Garage garage;
    int stopCount = 0;
};

/// Cuts a plan along random lines into `count` regions of about as many stops, at most one for
/// each route. Whatever they become, together they still fit the garage.
[[nodiscard]] std::vector<Region> cutIntoRegions(const SearchSpace& space, Plan plan, int count,
                                                 Garage garage, Random& random);

} // namespace paretour
