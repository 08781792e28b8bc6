#include "solver/methods/gvns/sweep.h"

#include "solver/rules/route_segment.h"
#include "solver/search/local/depot_assignment.h"

#include <utility>

namespace paretour::gvns {

Sweep::Sweep(const ProblemData& data)
    : data_(&data), angles_(anglesFromHome(data)), byType_(data.instance().fleet.size()) {
    for (const int stop : data.instance().stops()) {
        byType_[homeTypeOf(data, stop)].push_back(stop);
    }
    for (std::vector<int>& stops : byType_) {
        std::ranges::stable_sort(stops, {}, [&](int stop) { return angles_[stop]; });
    }
}

double Sweep::leastShare() const {
    const Instance& instance = data_->instance();
    const double needed = std::max(std::ranges::max(instance.nodes, {}, &Node::demand).demand,
                                   instance.totalDemand() / instance.vehicleLimit());
    return needed > 0 ? std::min(1.0, needed / instance.largestCapacity()) : 0;
}

std::vector<std::vector<int>> Sweep::routes(int seed, double share) const {
    const Instance& instance = data_->instance();
    std::vector<std::vector<int>> routes;
    for (int type = 0; type < instance.typeCount(); ++type) {
        std::vector<int> stops = byType_[type];
        std::ranges::rotate(stops,
                            std::ranges::lower_bound(stops, angles_[seed], {},
                                                     [&](int stop) { return angles_[stop]; }));
        // If the load is no limit, the share applies to the number of this depot's stops instead.
        const double capacity = instance.fleet[type].capacity;
        const bool byLoad = capacity < unlimited && instance.totalDemand() > 0;
        const double room = share * (byLoad ? capacity : static_cast<double>(stops.size()));
        std::vector<int> group;
        double filled = 0;
        for (const int stop : stops) {
            const double size = byLoad ? instance.nodes[stop].demand : 1;
            if (filled + size > room + searchTolerance) {
                route(std::exchange(group, {}), type, routes);
                filled = 0;
            }
            group.push_back(stop);
            filled += size;
        }
        route(std::move(group), type, routes);
    }
    return routes;
}

/// Orders a group by nearest neighbours, and begins a new route whenever no stop can follow.
void Sweep::route(std::vector<int> group, int type, std::vector<std::vector<int>>& routes) const {
    const ProblemData& data = *data_;
    const int depot = data.instance().fleet[type].depot;
    RouteSegment segment;
    const auto remoteness = [&](int stop) {
        const RouteSegment longer = segment.join(data, RouteSegment::of(data, stop));
        if (!longer.asRoute(data, type).terms.feasible()) {
            return unlimited;
        }
        // With windows, the nearest stop is the one at which the service ends first.
        return data.timed()
                   ? longer.timing.earliestEnd + (segment.empty() ? data.distance(depot, stop) : 0)
                   : data.distance(segment.empty() ? depot : segment.last, stop);
    };
    std::vector<double> values;
    while (!group.empty()) {
        values.clear();
        std::ranges::transform(group, std::back_inserter(values), remoteness);
        const auto nearest = std::ranges::min_element(values);
        if (*nearest == unlimited && !segment.empty()) {
            segment = {};
            continue;
        }
        const auto next = group.begin() + (nearest - values.begin());
        (segment.empty() ? routes.emplace_back() : routes.back()).push_back(*next);
        segment.append(data, RouteSegment::of(data, *next));
        group.erase(next);
    }
}

} // namespace paretour::gvns
