#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"

#include <QString>

namespace paretour::ui {

/// A tooltip on a node, a route of the plan, or a stop and its route. Empty for neither.
[[nodiscard]] QString mapTooltip(const Instance& instance, const Plan* plan,
                                 std::optional<int> node, std::optional<int> route,
                                 std::string_view whyUnserved = {});

} // namespace paretour::ui
