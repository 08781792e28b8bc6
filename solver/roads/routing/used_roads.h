#pragma once

#include "solver/roads/routing/anchor.h"
#include "solver/roads/routing/leg_paths.h"
#include "solver/roads/routing/prepared_roads.h"

namespace paretour::routing {

/// The part of some prepared roads in which the legs between some places cost the same as in the
/// whole. Only the anchors' edges have their costs and turns; the hierarchy holds the rest.
struct UsedRoads {
    PreparedRoads roads;
    std::vector<Point> places;
    std::vector<Anchor> anchors; ///< For each place.
};

/// `usedArcs` is that of the anchors' LegTable.
[[nodiscard]] UsedRoads usedPartOf(const PreparedRoads& roads, std::span<const Point> places,
                                   std::span<const Anchor> anchors,
                                   const std::vector<bool>& usedArcs);

[[nodiscard]] LegPaths legPathsIn(UsedRoads used);

} // namespace paretour::routing
