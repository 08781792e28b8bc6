#pragma once

#include "solver/roads/osrm/http_client.h"
#include "solver/roads/road_legs.h"

namespace paretour {

/// Does what the function in road_legs.h does, within other limits than the usual ones.
[[nodiscard]] RoadLegs legsFromServer(const RoadSource& source, std::span<const Point> places,
                                      const Progress& progress, const HttpLimits& limits);

} // namespace paretour
