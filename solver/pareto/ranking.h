#pragma once

#include "solver/pareto/dominance.h"

namespace paretour {

[[nodiscard]] std::vector<Scores> scoresOf(std::span<const SharedPlan> plans,
                                           std::span<const Objective> objectives);

/// The indices of the points that no other dominates, equal ones included, best in the first
/// objective first.
[[nodiscard]] std::vector<int> nonDominated(std::span<const Scores> points);

/// Those, then the ones that only they dominate, and so on.
[[nodiscard]] std::vector<std::vector<int>> sortIntoFronts(std::span<const Scores> points);

/// For each point of `front`: the sum over the objectives of the gap between its two neighbours, as
/// a share of the front's extent. Unlimited at the ends (Deb and others, 2002).
[[nodiscard]] std::vector<double> crowdingDistances(std::span<const Scores> points,
                                                    std::span<const int> front);

} // namespace paretour
