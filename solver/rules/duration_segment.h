#pragma once

#include <algorithm>

namespace paretour {

/// The timing of a run of visits, in a form in which two runs join in constant time. A vehicle that
/// would be late is set back in time to when the window closes, and `timeWarp` sums by how much.
template <typename Number>
struct DurationSegment {
    Number busy = 0;        ///< The time spent driving and serving, less the time warp.
    Number earliestEnd = 0; ///< The run cannot end before this, however early it starts.
    Number latestStart = 0; ///< A later start would add time warp.
    Number timeWarp = 0;

    [[nodiscard]] Number waiting() const {
        return std::max<Number>(0, earliestEnd - latestStart - busy);
    }
    [[nodiscard]] Number duration() const { return busy + timeWarp + waiting(); }

    /// Returns the timing of this run, then a leg that takes `travel`, and then the next run.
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
