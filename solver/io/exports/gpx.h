#pragma once

#include "solver/io/labelled_plan.h"

#include <span>

namespace paretour {

/// GPX 1.1, for a geographic instance: a route for each vehicle, and a waypoint for each stop that
/// is left out.
[[nodiscard]] std::string writeGpx(const Instance& instance, std::span<const LabelledPlan> plans);

} // namespace paretour
