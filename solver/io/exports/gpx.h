#pragma once

#include "solver/io/project.h"

namespace paretour {

/// GPX 1.1, for a geographic instance: a route for each vehicle, and a waypoint for each stop that
/// is left out.
[[nodiscard]] std::string writeGpx(const Instance& instance, std::span<const ProjectPlan> plans);

} // namespace paretour
