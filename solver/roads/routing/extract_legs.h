#pragma once

#include "solver/roads/road_legs.h"

namespace paretour::routing {

/// Does what legsInExtract() does for a large extract: it prepares only the area around the places,
/// and widens that area twice before it calls a place unreachable.
[[nodiscard]] RoadLegs legsInAreaAround(const RoadSource& source, std::span<const Point> places,
                                        const Progress& progress);

} // namespace paretour::routing
