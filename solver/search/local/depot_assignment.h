#pragma once

#include "solver/search/problem_data.h"

/// The published constructions know one depot, so each stop is first given to one.
namespace paretour {

/// The largest vehicle type at the depot nearest to the stop.
[[nodiscard]] int homeTypeOf(const ProblemData& data, int stop);

/// By stop: its direction from that depot, from -π to π.
[[nodiscard]] std::vector<double> anglesFromHome(const ProblemData& data);

} // namespace paretour
