#pragma once

#include "solver/roads/road_legs.h"
#include "solver/roads/routing/anchor.h"
#include "solver/roads/routing/prepared_roads.h"

namespace paretour::routing {

struct SnappedPlaces {
    std::vector<RoadAccess> access;
    std::vector<Anchor> anchors; ///< An anchor is empty unless its place is OnRoads.

    [[nodiscard]] bool has(RoadAccess::Kind kind) const {
        return std::ranges::count(access, kind, &RoadAccess::kind) > 0;
    }
};

/// Puts the places on the component that most of them lie at, so there are legs between all that
/// are OnRoads.
[[nodiscard]] SnappedPlaces snap(const PreparedRoads& roads, std::span<const Point> places);

} // namespace paretour::routing
