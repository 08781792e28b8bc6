#pragma once

#include "solver/io/labelled_plan.h"

#include <span>

namespace paretour {

/// RFC 7946, for a geographic instance: a line for each route, and a point for each visit and each
/// stop that is left out.
[[nodiscard]] std::string writeGeoJson(const Instance& instance,
                                       std::span<const LabelledPlan> plans);

} // namespace paretour
