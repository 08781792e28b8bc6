#include "solver/search/local/path.h"

namespace paretour {

void Path::assign(const SearchSpace& space, int type, std::span<const int> stops) {
    const VehicleType& vehicle = space.instance().fleet[type];
    type_ = type;
    sums_.assign(1, {vehicle.depot});
    for (const int stop : stops) {
        const Sums before = sums_.back();
        const Site& site = space.site(stop);
        const double leg = space.distance(before.node, stop);
        sums_.push_back({stop, before.length + leg,
                         before.backwards + space.distance(stop, before.node),
                         before.load + site.demand, before.service + site.service,
                         space.travelTime(before.node, stop, leg)});
    }
    Sums end = sums_.back();
    end.node = endOf(vehicle);
    end.length += stops.empty() ? 0 : space.distance(stops.back(), end.node);
    sums_.push_back(end);
    if (space.timed() && !stops.empty()) {
        tabulateTimings(space);
    }
}

Route Path::route() const {
    Route route{type_, std::vector<int>(size())};
    for (int position = 1; position <= size(); ++position) {
        route.stops[position - 1] = node(position);
    }
    return route;
}

TimeSegment<double> Path::reversedTiming(const SearchSpace& space, int first, int last) const {
    TimeSegment<double> timing = space.timing(node(last));
    for (int position = last - 1; position >= first; --position) {
        const int from = node(position + 1);
        const int to = node(position);
        timing =
            timing.then(space.travelTime(from, to, space.distance(from, to)), space.timing(to));
    }
    return timing;
}

void Path::tabulateTimings(const SearchSpace& space) {
    const int count = size();
    const auto levels = static_cast<int>(std::bit_width(static_cast<unsigned>(count - 1)));
    timings_.resize(static_cast<std::size_t>(levels) * count);
    const auto own = [&](int index) { return space.timing(node(index + 1)); };
    for (int level = 0, half = 1; level < levels; ++level, half *= 2) {
        TimeSegment<double>* row = &timings_[static_cast<std::size_t>(level) * count];
        for (int middle = half; middle < count; middle += 2 * half) {
            row[middle - 1] = own(middle - 1);
            for (int index = middle - 2; index >= middle - half; --index) {
                row[index] = own(index).then(sums_[index + 2].legTime, row[index + 1]);
            }
            row[middle] = own(middle);
            for (int index = middle + 1; index < std::min(middle + half, count); ++index) {
                row[index] = row[index - 1].then(sums_[index + 1].legTime, own(index));
            }
        }
    }
}

} // namespace paretour
