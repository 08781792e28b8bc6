#pragma once

#include "solver/pareto/dominance.h"

namespace paretour {

/// The front at some moment of a run, thinned to at most 100 points.
struct Milestone {
    double seconds = 0;
    std::vector<Scores> points;

    auto operator<=>(const Milestone&) const = default;
};

} // namespace paretour
