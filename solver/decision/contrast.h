#pragma once

#include "solver/model/evaluation.h"
#include "solver/similarity/route_matching.h"

namespace paretour {

/// Describes how the plan differs from `reference`, in the planner's words: "Gains 6.2 % in longest
/// route; gives up 2.1 % in cost. On the ground: one vehicle more; …". Vehicles are named as in
/// `reference`.
[[nodiscard]] std::string contrastOf(const Instance& instance, const EvaluatedPlan& plan,
                                     const EvaluatedPlan& reference,
                                     std::span<const Objective> objectives, Matching matching);

} // namespace paretour
