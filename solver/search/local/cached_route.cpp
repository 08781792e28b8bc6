#include "solver/search/local/cached_route.h"

namespace paretour {

void CachedRoute::assign(const RouteRules& rules, int type, std::span<const int> stops) {
    const VehicleType& vehicle = rules.instance().fleet[type];
    type_ = type;
    sums_.assign(1, {vehicle.depot});
    for (const int stop : stops) {
        const Sums before = sums_.back();
        const double leg = rules.legs().distance(before.node, stop);
        sums_.push_back({stop, before.totals + rules.totals(stop),
                         before.backwards + rules.legs().distance(stop, before.node),
                         rules.legs().travelTime(before.node, stop, leg)});
        sums_.back().totals.length += leg;
    }
    Sums end = sums_.back();
    end.node = endOf(vehicle);
    end.totals.length += stops.empty() ? 0 : rules.legs().distance(stops.back(), end.node);
    sums_.push_back(end);
    if (rules.timed() && !stops.empty()) {
        tabulateTimings(rules);
    }
}

Route CachedRoute::route() const {
    Route route{type_, std::vector<int>(size())};
    for (int position = 1; position <= size(); ++position) {
        route.stops[position - 1] = node(position);
    }
    return route;
}

DurationSegment<double> CachedRoute::reversedTiming(const RouteRules& rules, int first,
                                                    int last) const {
    DurationSegment<double> timing = rules.timing(node(last));
    for (int position = last - 1; position >= first; --position) {
        const int from = node(position + 1);
        const int to = node(position);
        timing = timing.join(rules.legs().travelTime(from, to), rules.timing(to));
    }
    return timing;
}

void CachedRoute::tabulateTimings(const RouteRules& rules) {
    const int count = size();
    const auto levels = static_cast<int>(std::bit_width(static_cast<unsigned>(count - 1)));
    timings_.resize(static_cast<std::size_t>(levels) * count);
    const auto own = [&](int index) { return rules.timing(node(index + 1)); };
    for (int level = 0, half = 1; level < levels; ++level, half *= 2) {
        DurationSegment<double>* row = &timings_[static_cast<std::size_t>(level) * count];
        for (int middle = half; middle < count; middle += 2 * half) {
            row[middle - 1] = own(middle - 1);
            for (int index = middle - 2; index >= middle - half; --index) {
                row[index] = own(index).join(sums_[index + 2].legTime, row[index + 1]);
            }
            row[middle] = own(middle);
            for (int index = middle + 1; index < std::min(middle + half, count); ++index) {
                row[index] = row[index - 1].join(sums_[index + 1].legTime, own(index));
            }
        }
    }
}

} // namespace paretour
