#pragma once

#include "solver/pareto/dominance.h"
#include "solver/search/problem_data.h"

namespace paretour {

/// The divisors that bring the terms of the weighted sum to comparable sizes.
struct TabuScales {
    Scores objectives{};
    PerLimit<double> excess{};

    TabuScales(const ProblemData& data, std::span<const Objective> chosen);
};

} // namespace paretour
