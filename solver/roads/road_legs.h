#pragma once

#include "solver/model/geometry.h"
#include "solver/model/matrix.h"
#include "solver/model/roads.h"
#include "solver/roads/progress.h"

#include <span>

namespace paretour {

/// The most places that legsInExtract() takes: 5,000 stops and their depots. The two matrices
/// then fill 400 MB.
inline constexpr int mostPlacesOnRoads = 5'100;
/// A place that is farther than this from any usable road has no legs.
inline constexpr double farthestRoadMetres = 1000;

/// How a place lies to the roads.
struct RoadAccess {
    enum class Kind : std::uint8_t {
        OnRoads,     ///< It has legs, which begin and end at the road `metres` away.
        NoRoadNear,  ///< There is no usable road within reach.
        OutsideMap,  ///< The extract does not cover it.
        Unreachable, ///< There is no legal way to it from most other places, or none back.
    };

    Kind kind = Kind::OnRoads;
    double metres = 0;
};

/// The fastest legal legs between all pairs of some places.
struct RoadLegs {
    std::vector<RoadAccess> access; ///< One for each place.
    /// In kilometres and minutes. They mean nothing unless every place is OnRoads.
    Matrix distances;
    Matrix times;
    std::shared_ptr<const LegPaths> paths; ///< Null for legs from a server.
};

/// Finds the legs in the extract `source.map`, which is prepared once and then cached. The places
/// are longitudes and latitudes, and the first is a depot. Unless every place is OnRoads, the
/// result has no paths. Throws Cancelled, and FileError, also for too many places or too large an
/// area.
[[nodiscard]] RoadLegs legsInExtract(const RoadSource& source, std::span<const Point> places,
                                     const Progress& progress);

/// Asks the OSRM server `source.server` for the legs. Throws FileError and Cancelled.
[[nodiscard]] RoadLegs legsFromServer(const RoadSource& source, std::span<const Point> places,
                                      const Progress& progress);

} // namespace paretour
