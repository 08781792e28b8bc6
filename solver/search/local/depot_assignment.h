#pragma once

#include "solver/search/problem_data.h"

/// The published constructions assume one depot, so each stop is first assigned to a home depot.
namespace paretour {

/// Returns the largest vehicle type at the nearest depot that has a vehicle able to carry the stop.
[[nodiscard]] int homeTypeOf(const ProblemData& data, int stop);

/// Returns, indexed by node, each stop's polar angle around its home depot, from -π to π.
[[nodiscard]] std::vector<double> anglesFromHome(const ProblemData& data);

} // namespace paretour
