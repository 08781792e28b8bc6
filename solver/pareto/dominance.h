#pragma once

#include "solver/model/evaluation.h"

#include <cmath>

namespace paretour {

/// The values of a run's objectives, in the run's order. Unused places are 0.
using Scores = std::array<double, maxObjectives>;

/// Scores this close are equal: the same plan summed in another order must not look better.
[[nodiscard]] inline double withTolerance(double score) {
    return score + 1e-9 + 1e-11 * std::abs(score);
}

/// Whether `a` is at least as good as `b` in every objective.
[[nodiscard]] inline bool covers(const Scores& a, const Scores& b) {
    for (int k = 0; k < maxObjectives; ++k) {
        if (a[k] > withTolerance(b[k])) {
            return false;
        }
    }
    return true;
}

[[nodiscard]] inline bool dominates(const Scores& a, const Scores& b) {
    return covers(a, b) && !covers(b, a);
}

[[nodiscard]] inline Scores scoresOf(const Evaluation& evaluation,
                                     std::span<const Objective> objectives) {
    Scores scores{};
    for (std::size_t k = 0; k < objectives.size(); ++k) {
        scores[k] = evaluation[objectives[k]];
    }
    return scores;
}

[[nodiscard]] inline Scores scoresOf(const PlanTotals& totals,
                                     std::span<const Objective> objectives) {
    Scores scores{};
    for (std::size_t k = 0; k < objectives.size(); ++k) {
        scores[k] = valueOf(objectives[k], totals);
    }
    return scores;
}

} // namespace paretour
