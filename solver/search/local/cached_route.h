#pragma once

#include "solver/model/plan.h"
#include "solver/rules/route_segment.h"

#include <bit>

namespace paretour {

/// A route that returns the RouteSegment of any range of its stops in constant time. Position 0 is
/// the depot, 1 to size() are the stops, and size() + 1 is the end (`nowhere` on an open route).
class CachedRoute {
public:
    void assign(const RouteRules& rules, int type, std::span<const int> stops);

    [[nodiscard]] int type() const { return type_; }
    [[nodiscard]] int size() const { return static_cast<int>(sums_.size()) - 2; }
    [[nodiscard]] bool empty() const { return size() == 0; }
    [[nodiscard]] int node(int position) const { return sums_[position].node; }
    [[nodiscard]] Route route() const;

    /// Returns the distance from position `first` to `last`, or back again if `backwards` is set.
    [[nodiscard]] double length(int first, int last, bool backwards = false) const {
        return backwards ? sums_[last].backwards - sums_[first].backwards
                         : sums_[last].totals.length - sums_[first].totals.length;
    }
    /// Returns the demand of the stops at positions `first` to `last`.
    [[nodiscard]] double load(int first, int last) const {
        return sums_[last].totals.load - sums_[first - 1].totals.load;
    }
    [[nodiscard]] double load() const { return sums_.back().totals.load; }

    /// Returns the segment of positions `first` to `last`, which is empty if `last < first`. A
    /// reversed segment with time windows takes linear time.
    [[nodiscard]] RouteSegment segment(const RouteRules& rules, int first, int last,
                                       bool backwards = false) const {
        if (last < first) {
            return {};
        }
        RouteSegment result{node(backwards ? last : first),
                            node(backwards ? first : last),
                            sums_[last].totals - sums_[first - 1].totals,
                            {}};
        result.totals.length = length(first, last, backwards);
        if (rules.timed()) {
            result.timing =
                backwards ? reversedTiming(rules, first, last) : timing(rules, first, last);
        }
        return result;
    }

private:
    /// The prefix sums from the depot up to and including one position.
    struct Sums {
        int node = 0;
        RouteTotals totals = {};
        double backwards = 0; ///< The length with every leg driven the other way.
        double legTime = 0;   ///< The travel time of the leg that ends at this position.
    };

    [[nodiscard]] DurationSegment<double> timing(const RouteRules& rules, int first,
                                                 int last) const {
        if (first == last) {
            return rules.timing(node(first));
        }
        const auto from = static_cast<unsigned>(first - 1);
        const auto to = static_cast<unsigned>(last - 1);
        const auto level = static_cast<unsigned>(std::bit_width(from ^ to)) - 1;
        const DurationSegment<double>* row = &timings_[static_cast<std::size_t>(level) * size()];
        return row[from].join(sums_[(to >> level << level) + 1].legTime, row[to]);
    }
    [[nodiscard]] DurationSegment<double> reversedTiming(const RouteRules& rules, int first,
                                                         int last) const;
    void tabulateTimings(const RouteRules& rules);

    int type_ = 0;
    std::vector<Sums> sums_;
    /// A disjoint sparse table. Level k cuts the stops into blocks of 2^(k+1), and holds the timing
    /// between each stop and the middle of its block. Any segment joins two entries of one level.
    std::vector<DurationSegment<double>> timings_;
};

} // namespace paretour
