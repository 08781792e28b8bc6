#pragma once

#include "solver/methods/moead/weighted_sum.h"

/// MOEA/D encodes a plan as a giant tour: a permutation of all stops, without route boundaries.
namespace paretour::moead {

[[nodiscard]] std::vector<int> giantTourOf(const Plan& plan);

/// Partially mapped crossover (PMX). The child has `inner`'s stops at indices `first` to `last`,
/// and `outer`'s elsewhere. A stop that would occur twice is replaced by the one that it displaced.
[[nodiscard]] std::vector<int> partiallyMapped(std::span<const int> inner,
                                               std::span<const int> outer, int first, int last);

/// Cuts the giant tour optimally into any number of feasible routes (Prins, 2004). A stop that no
/// vehicle can serve gets a route of its own.
[[nodiscard]] std::vector<std::vector<int>>
split(const ProblemData& data, const WeightedSum& weightedSum, std::span<const int> tour);

} // namespace paretour::moead
