#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"

#include <QString>

namespace paretour::ui {

/// Returns the tooltip for a node, for a route of `plan`, or for a stop and its route. It is empty
/// if neither is given. `plan` may be null unless `route` is given.
[[nodiscard]] QString mapTooltip(const Instance& instance, const Plan* plan,
                                 std::optional<int> node, std::optional<int> route,
                                 std::string_view whyUnserved = {});

} // namespace paretour::ui
