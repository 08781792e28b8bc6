#pragma once

#include "solver/model/evaluation.h"

#include <cmath>

namespace paretour {

/// The values of a run's objectives, in the run's order. Unused entries are 0.
using Scores = std::array<double, maxObjectives>;

/// Returns the largest value that still counts as equal to the score. The tolerance keeps a plan
/// from looking better merely because its sums were taken in another order.
[[nodiscard]] inline double withTolerance(double score) {
    return score + 1e-9 + 1e-11 * std::abs(score);
}

/// Whether `a` weakly dominates `b`, that is, is at least as good in every objective.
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
