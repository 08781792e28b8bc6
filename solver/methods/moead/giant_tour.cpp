#include "solver/methods/moead/giant_tour.h"

namespace paretour::moead {

std::vector<int> giantTourOf(const Plan& plan) {
    std::vector<int> tour;
    for (const Route& route : plan.routes) {
        tour.insert(tour.end(), route.stops.begin(), route.stops.end());
    }
    return tour;
}

std::vector<int> partiallyMapped(std::span<const int> inner, std::span<const int> outer, int first,
                                 int last) {
    std::vector<int> displaced(std::ranges::max(inner) + 1, nowhere);
    for (int index = first; index <= last; ++index) {
        displaced[inner[index]] = outer[index];
    }
    std::vector<int> child(inner.begin(), inner.end());
    for (int index = 0; index < std::ssize(child); ++index) {
        if (index < first || index > last) {
            child[index] = outer[index];
            while (displaced[child[index]] != nowhere) {
                child[index] = displaced[child[index]];
            }
        }
    }
    return child;
}

std::vector<std::vector<int>> split(const ProblemData& data, const WeightedSum& weightedSum,
                                    std::span<const int> tour) {
    const Instance& instance = data.instance();
    const auto size = static_cast<int>(tour.size());
    // For each prefix of the tour: its unservable stops and its value, and where its last cut is.
    std::vector<std::pair<int, double>> best(size + 1, {size + 1, 0});
    std::vector<int> cut(size + 1);
    best[0] = {0, 0};
    for (int first = 0; first < size; ++first) {
        const auto reach = [&](int end, int stranded, double value) {
            const std::pair through(best[first].first + stranded, best[first].second + value);
            if (through < best[end]) {
                best[end] = through;
                cut[end] = first;
            }
        };
        reach(first + 1, 1, 0);
        RouteSegment segment;
        for (int last = first; last < size; ++last) {
            segment.append(data, RouteSegment::of(data, tour[last]));
            const auto isRuledOut = [&](const VehicleType& vehicle) {
                return vehicle.count == 0 || segment.rulesOut(vehicle);
            };
            if (std::ranges::all_of(instance.fleet, isRuledOut)) {
                break;
            }
            for (int type = 0; type < instance.typeCount(); ++type) {
                const RouteValue value = segment.asRoute(data, type);
                if (instance.fleet[type].count > 0 && value.terms.feasible()) {
                    reach(last + 1, 0, weightedSum.of(value));
                }
            }
        }
    }
    std::vector<std::vector<int>> routes;
    for (int end = size; end > 0; end = cut[end]) {
        routes.emplace_back(tour.begin() + cut[end], tour.begin() + end);
    }
    std::ranges::reverse(routes);
    return routes;
}

} // namespace paretour::moead
