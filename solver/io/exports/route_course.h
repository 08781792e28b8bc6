#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"

namespace paretour {

/// Returns the positions that a route passes. They are its nodes, with the way along the roads
/// between them wherever that is known.
[[nodiscard]] std::vector<Point> courseOf(const Instance& instance, const Route& route);

} // namespace paretour
