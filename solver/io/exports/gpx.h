#pragma once

#include "solver/io/labelled_plan.h"

#include <span>

namespace paretour {

/// Returns GPX 1.1 with a route for each vehicle, and a waypoint for each unserved stop. Where the
/// ways along the roads are known, each route also has a track. The instance must have latitudes.
[[nodiscard]] std::string writeGpx(const Instance& instance, std::span<const LabelledPlan> plans);

} // namespace paretour
