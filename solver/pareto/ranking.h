#pragma once

#include "solver/pareto/dominance.h"

namespace paretour {

[[nodiscard]] std::vector<Scores> scoresOf(std::span<const SharedPlan> plans,
                                           std::span<const Objective> objectives);

/// Returns the indices of the non-dominated points, with duplicates, sorted by the first objective.
[[nodiscard]] std::vector<int> nonDominated(std::span<const Scores> points);

/// Non-dominated sorting: returns the indices of the non-dominated points, then those that are
/// non-dominated among the rest, and so on.
[[nodiscard]] std::vector<std::vector<int>> sortIntoFronts(std::span<const Scores> points);

/// Returns the crowding distance of each point of `front` (Deb and others, 2002): the sum over the
/// objectives of the normalised gap between its two neighbours. Extreme points get infinity.
[[nodiscard]] std::vector<double> crowdingDistances(std::span<const Scores> points,
                                                    std::span<const int> front);

} // namespace paretour
