#pragma once

#include "solver/layout/projection.h"
#include "solver/model/instance.h"

namespace paretour {

class RoadLayout;

/// Where to draw the nodes: x grows to the right and y upwards, at the same scale.
struct Layout {
    std::vector<Point> points;
    bool schematic = false; ///< Whether the points are derived from distances, not coordinates.
    std::string unit = {};  ///< The unit of x and y, or empty if it is unknown.
    std::shared_ptr<const Polylines> backdrop = {}; ///< Lines in the plane of `points`, or null.
    std::optional<Projection> projection = {};
    std::shared_ptr<const RoadLayout> roads = {}; ///< It is null unless the instance has roads.
};

/// Returns where to draw the instance's nodes. `backdrop` must be in the instance's coordinates.
/// Pass the projection of an earlier layout to keep the map from shifting as stops are edited.
[[nodiscard]] Layout layoutOf(const Instance& instance, const Polylines* backdrop = nullptr,
                              const std::optional<Projection>& earlier = {});

/// Converts a point of the layout back to the instance's coordinates. The result is rounded to
/// about the precision of `grain`, a length in the layout. The layout must not be schematic.
[[nodiscard]] Point positionAt(const Instance& instance, const Layout& layout, const Point& point,
                               double grain);

} // namespace paretour
