#pragma once

#include "solver/pareto/dominance.h"

/// Each picks one of `plans`, of which there must be one. Only those that no other of them
/// dominates are in the running, and they set the scale: 0 for the best value, 1 for the worst.
namespace paretour {

using Objectives = std::span<const Objective>;

/// Of equal plans, the best in the objectives' order.
[[nodiscard]] SharedPlan bestIn(std::span<const SharedPlan> plans, Objectives objectives,
                                Objective objective);

[[nodiscard]] SharedPlan bestForWeights(std::span<const SharedPlan> plans, Objectives objectives,
                                        std::span<const double> weights);

/// The plan whose worst scaled value is least: the min-max compromise.
[[nodiscard]] SharedPlan compromise(std::span<const SharedPlan> plans, Objectives objectives);

/// Where the front bulges most towards the ideal: the least sum of scaled values.
[[nodiscard]] SharedPlan knee(std::span<const SharedPlan> plans, Objectives objectives);

/// A first look, best in the first objective first: the best plan in each objective, and
/// `favourite` or else the knee. Nothing for no plans.
[[nodiscard]] std::vector<SharedPlan> typicalPlans(std::span<const SharedPlan> plans,
                                                   Objectives objectives,
                                                   const SharedPlan& favourite = nullptr);

} // namespace paretour
