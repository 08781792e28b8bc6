#pragma once

#include <algorithm>

namespace paretour {

/// The timing of a stretch of a route, such that two stretches join in constant time. A vehicle
/// that would be late is set back in time, and `warp` sums by how much.
template <typename Number>
struct TimeSegment {
    Number busy = 0;        ///< Driving and service, less the warp.
    Number earliestEnd = 0; ///< However early the stretch starts.
    Number latestStart = 0; ///< Without further warp.
    Number warp = 0;

    [[nodiscard]] Number waiting() const {
        return std::max<Number>(0, earliestEnd - latestStart - busy);
    }
    [[nodiscard]] Number duration() const { return busy + warp + waiting(); }

    [[nodiscard]] TimeSegment then(Number travel, const TimeSegment& next) const {
        const Number arrival = std::min(earliestEnd + travel, next.latestStart);
        const Number late = earliestEnd + travel - arrival;
        const Number toNext = busy + (travel - late);
        return {toNext + next.busy, std::max(arrival + next.busy, next.earliestEnd),
                std::min(latestStart, next.latestStart - toNext), warp + (next.warp + late)};
    }

    template <typename Other>
    [[nodiscard]] TimeSegment<Other> as() const {
        return {static_cast<Other>(busy), static_cast<Other>(earliestEnd),
                static_cast<Other>(latestStart), static_cast<Other>(warp)};
    }
};

} // namespace paretour
