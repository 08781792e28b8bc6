#pragma once

#include "solver/io/labelled_plan.h"

#include <span>

namespace paretour {

/// Returns GeoJSON (RFC 7946) with a line for each route, and a point for each visit and each
/// unserved stop. On roads, the lines follow them, and the collection has an `attribution`. The
/// instance must have latitudes.
[[nodiscard]] std::string writeGeoJson(const Instance& instance,
                                       std::span<const LabelledPlan> plans);

} // namespace paretour
