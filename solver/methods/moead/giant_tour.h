#pragma once

#include "solver/methods/moead/weighted_sum.h"

/// MOEA/D breeds plans as one row of all their stops.
namespace paretour::moead {

[[nodiscard]] std::vector<int> giantTourOf(const Plan& plan);

/// Partially mapped crossover: `inner`'s stops from index `first` through `last`, and `outer`'s
/// around them. A stop that would come twice gives way to the one that it displaced.
[[nodiscard]] std::vector<int> partiallyMapped(std::span<const int> inner,
                                               std::span<const int> outer, int first, int last);

/// The best way to cut the row into feasible routes (Prins, 2004), whatever their number. A stop
/// that no vehicle can serve gets a route of its own.
[[nodiscard]] std::vector<std::vector<int>>
split(const ProblemData& data, const WeightedSum& weightedSum, std::span<const int> tour);

} // namespace paretour::moead
