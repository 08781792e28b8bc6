#pragma once

#include "solver/methods/settings.h"
#include "solver/pareto/dominance.h"

/// Slow and obvious answers, which use the plain evaluator and nothing of the search.
namespace paretour::test {

/// Whether reversing one stretch gives a shorter, feasible route that waits no longer.
[[nodiscard]] bool hasDetour(const Instance& instance, const Route& route);

/// The points of the true front.
[[nodiscard]] std::vector<Scores> frontByBruteForce(const Instance& instance,
                                                    const SearchSettings& settings);

} // namespace paretour::test
