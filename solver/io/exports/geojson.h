#pragma once

#include "solver/io/project.h"

namespace paretour {

/// RFC 7946, for a geographic instance: a line for each route, and a point for each visit and each
/// stop that is left out.
[[nodiscard]] std::string writeGeoJson(const Instance& instance,
                                       std::span<const ProjectPlan> plans);

} // namespace paretour
