#pragma once

#include "solver/pareto/dominance.h"

/// Functions that pick from `plans`, which must not be empty unless stated. Only non-dominated
/// plans are considered, and each objective is scaled over them from 0 (best) to 1 (worst).
namespace paretour {

using Objectives = std::span<const Objective>;

/// Returns the best plan in `objective`. Ties are broken by `objectives`, in their order.
[[nodiscard]] SharedPlan bestIn(std::span<const SharedPlan> plans, Objectives objectives,
                                Objective objective);

[[nodiscard]] SharedPlan bestForWeights(std::span<const SharedPlan> plans, Objectives objectives,
                                        std::span<const double> weights);

/// Returns the min-max compromise: the plan whose worst scaled value is least.
[[nodiscard]] SharedPlan compromise(std::span<const SharedPlan> plans, Objectives objectives);

/// Returns the plan with the least sum of scaled values, where the front bulges most.
[[nodiscard]] SharedPlan knee(std::span<const SharedPlan> plans, Objectives objectives);

/// Returns a few plans for a first look, sorted by the first objective: the best in each objective,
/// and `favourite` or else the knee. `plans` may be empty, and the result then is too.
[[nodiscard]] std::vector<SharedPlan> typicalPlans(std::span<const SharedPlan> plans,
                                                   Objectives objectives,
                                                   const SharedPlan& favourite = nullptr);

} // namespace paretour
