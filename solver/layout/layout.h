#pragma once

#include "solver/layout/projection.h"
#include "solver/model/instance.h"

namespace paretour {

/// Where to draw the nodes: x grows to the right and y upwards, at the same scale.
struct Layout {
    std::vector<Point> points;
    bool schematic = false; ///< Made up from the distances, because there are no coordinates.
    std::string unit = {};  ///< Of x and y, where they have a known one.
    std::shared_ptr<const Polylines> backdrop = {}; ///< In the same plane, or null.
    std::optional<Projection> projection = {};
};

/// `backdrop` is in the instance's own coordinates. The projection of an earlier layout keeps the
/// map from shifting as stops come and go.
[[nodiscard]] Layout layoutOf(const Instance& instance, const Polylines* backdrop = nullptr,
                              const std::optional<Projection>& earlier = {});

/// The position that a node drawn at this point has, with no more digits than `grain`, a length in
/// the layout, can tell apart. The layout must not be schematic.
[[nodiscard]] Point positionAt(const Instance& instance, const Layout& layout, const Point& point,
                               double grain);

} // namespace paretour
