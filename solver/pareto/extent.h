#pragma once

#include "solver/pareto/dominance.h"

namespace paretour {

/// The bounding box of a set of points, used to put objectives with different units on one scale.
struct Extent {
    Scores best{};
    Scores worst{};

    explicit Extent(std::span<const Scores> points);

    [[nodiscard]] double span(int objective) const { return worst[objective] - best[objective]; }
    /// Scales each objective so that the best value is 0 and the worst is 1. An objective in which
    /// all points agree becomes 0.
    [[nodiscard]] Scores normalised(const Scores& point) const;
};

[[nodiscard]] double squaredGap(const Scores& a, const Scores& b);

/// Returns the index of the point with the least weighted sum of normalised scores. `points` must
/// not be empty.
[[nodiscard]] int bestForWeights(std::span<const Scores> points, std::span<const double> weights);

/// Returns the sorted indices of up to `count` points that spread evenly over the set. The best
/// point of each objective is chosen first.
[[nodiscard]] std::vector<int> spreadEvenly(std::span<const Scores> points, int count);

} // namespace paretour
