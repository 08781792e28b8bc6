#pragma once

#include "solver/pareto/dominance.h"

namespace paretour {

/// The box around a set of points, which puts objectives of different units on one scale.
struct Extent {
    Scores best{};
    Scores worst{};

    explicit Extent(std::span<const Scores> points);

    [[nodiscard]] double span(int objective) const { return worst[objective] - best[objective]; }
    /// 0 at the best and 1 at the worst; 0 for an objective in which all points agree.
    [[nodiscard]] Scores normalised(const Scores& point) const;
};

[[nodiscard]] double squaredGap(const Scores& a, const Scores& b);

/// The index of the point with the least weighted sum of normalised scores. There must be one.
[[nodiscard]] int bestForWeights(std::span<const Scores> points, std::span<const double> weights);

/// Up to `count` indices, in ascending order, of points that spread evenly over the whole set and
/// include the best of each objective.
[[nodiscard]] std::vector<int> spreadEvenly(std::span<const Scores> points, int count);

} // namespace paretour
