#pragma once

#include "solver/pareto/indicators.h"

namespace paretour::bench {

/// For two objectives. The corner lies a tenth of the reference's extent beyond its worst values,
/// and in the first objective at least 1 % beyond.
[[nodiscard]] inline double hypervolumeRatio(const std::vector<Scores>& found,
                                             const std::vector<Scores>& reference) {
    const Extent extent(reference);
    const Scores corner{extent.worst[0] + std::max(extent.span(0) / 10, extent.worst[0] / 100),
                        extent.worst[1] + (extent.span(1) > 0 ? extent.span(1) / 10 : 1)};
    return hypervolume(found, corner, 2) / hypervolume(reference, corner, 2);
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
