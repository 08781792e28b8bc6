#pragma once

#include "solver/model/instance.h"

namespace paretour {

/// Where to draw the nodes: x grows to the right and y upwards, at the same scale.
struct Layout {
    std::vector<Point> points;
    bool schematic = false; ///< Made up from the distances, because there are no coordinates.
    std::string unit = {};  ///< Of x and y, where they have a known one.
    std::shared_ptr<const Polylines> backdrop = {}; ///< In the same plane, or null.
};

/// `backdrop` is in the instance's own coordinates.
[[nodiscard]] Layout layoutOf(const Instance& instance, const Polylines* backdrop = nullptr);

} // namespace paretour
