#pragma once

#include "solver/pareto/dominance.h"
#include "solver/search/problem_data.h"

namespace paretour {

/// What each term of the weighted sum is divided by, so that the weights compare like with like.
struct TabuScales {
    Scores objectives{};
    PerLimit<double> excess{};

    TabuScales(const ProblemData& data, std::span<const Objective> chosen);
};

} // namespace paretour
