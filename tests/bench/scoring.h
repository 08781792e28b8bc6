#pragma once

#include "solver/pareto/extent.h"

namespace paretour::bench {

/// For two objectives: the area that `found` dominates over the area that `reference` does. The
/// corner lies a tenth of the reference's extent beyond its worst values, in cost at least 1 %.
[[nodiscard]] inline double hypervolumeRatio(const std::vector<Scores>& found,
                                             const std::vector<Scores>& reference) {
    const Extent extent(reference);
    const double right = extent.worst[0] + std::max(extent.span(0) / 10, extent.worst[0] / 100);
    const double top = extent.worst[1] + (extent.span(1) > 0 ? extent.span(1) / 10 : 1);
    const auto areaOf = [&](std::vector<Scores> points) {
        std::ranges::sort(points);
        double area = 0;
        double lowest = top;
        for (const Scores& point : points) {
            area += std::max(0.0, right - point[0]) * std::max(0.0, lowest - point[1]);
            lowest = std::min(lowest, point[1]);
        }
        return area;
    };
    return areaOf(found) / areaOf(reference);
}

/// How many of the published points are matched or beaten, within the precision of their print.
[[nodiscard]] inline double pointsReached(const std::vector<Scores>& found,
                                          const std::vector<Scores>& published) {
    return static_cast<double>(std::ranges::count_if(published, [&](const Scores& point) {
        const Scores printed{point[0] + 0.011, point[1] + 0.001};
        return std::ranges::any_of(found, [&](const Scores& own) { return covers(own, printed); });
    }));
}

} // namespace paretour::bench
