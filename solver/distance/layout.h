#pragma once

#include "solver/model/instance.h"

namespace paretour {

/// Where to draw the nodes: x grows to the right and y upwards, at the same scale.
struct Layout {
    std::vector<Point> points;
    bool schematic = false; ///< Made up from the distances, because there are no coordinates.
};

[[nodiscard]] Layout layoutOf(const Instance& instance);

} // namespace paretour
