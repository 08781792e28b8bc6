#pragma once

#include <algorithm>

namespace paretour {

/// The timing of a stretch of a route, such that two stretches join in constant time. A vehicle
/// that would be late is set back in time, and `warp` sums by how much.
template <typename Number>
struct DurationSegment {
    Number busy = 0;        ///< Driving and service, less the warp.
    Number earliestEnd = 0; ///< However early the stretch starts.
    Number latestStart = 0; ///< Without further warp.
    Number timeWarp = 0;

    [[nodiscard]] Number waiting() const {
        return std::max<Number>(0, earliestEnd - latestStart - busy);
    }
    [[nodiscard]] Number duration() const { return busy + timeWarp + waiting(); }

    [[nodiscard]] DurationSegment join(Number travel, const DurationSegment& next) const {
        const Number arrival = std::min(earliestEnd + travel, next.latestStart);
        const Number late = earliestEnd + travel - arrival;
        const Number toNext = busy + (travel - late);
        return {toNext + next.busy, std::max(arrival + next.busy, next.earliestEnd),
                std::min(latestStart, next.latestStart - toNext),
                timeWarp + (next.timeWarp + late)};
    }

    template <typename Other>
    [[nodiscard]] DurationSegment<Other> as() const {
        return {static_cast<Other>(busy), static_cast<Other>(earliestEnd),
                static_cast<Other>(latestStart), static_cast<Other>(timeWarp)};
    }
};

} // namespace paretour
