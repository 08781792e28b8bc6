#pragma once

#include "solver/model/evaluation.h"

namespace paretour {

/// A first look at a front, in its order: the best plan in each objective, and `favourite`, or
/// else the best plan for equal weights.
[[nodiscard]] std::vector<SharedPlan> typicalPlans(std::span<const SharedPlan> front,
                                                   std::span<const Objective> objectives,
                                                   const SharedPlan& favourite = nullptr);

} // namespace paretour
