#include "solver/io/vroom/route_bounds.h"

#include <algorithm>
#include <numeric>

namespace paretour {
namespace {

std::vector<double> sumsFromTheLeast(const Instance& instance, double Node::* figure) {
    std::vector<double> values;
    for (const int stop : instance.stops()) {
        values.push_back(instance.nodes[stop].*figure);
    }
    std::ranges::sort(values);
    std::partial_sum(values.begin(), values.end(), values.begin());
    return values;
}

int countWithin(const std::vector<double>& sums, double limit) {
    return static_cast<int>(std::ranges::upper_bound(sums, limit + feasibilityTolerance) -
                            sums.begin());
}

} // namespace

GreatestSums::GreatestSums(std::vector<double> values) : sums_(std::move(values)) {
    std::ranges::sort(sums_, std::greater());
    sums_.insert(sums_.begin(), 0);
    std::partial_sum(sums_.begin(), sums_.end(), sums_.begin());
}

double GreatestSums::of(int count) const {
    return sums_[std::min<std::size_t>(count, sums_.size() - 1)];
}

StopCountBound::StopCountBound(const Instance& instance)
    : demands_(sumsFromTheLeast(instance, &Node::demand)),
      services_(sumsFromTheLeast(instance, &Node::service)) {}

int StopCountBound::byCapacity(double capacity) const {
    return countWithin(demands_, capacity);
}

int StopCountBound::of(const VehicleType& type) const {
    return std::min(byCapacity(type.capacity),
                    countWithin(services_, type.shift.closes - type.shift.opens));
}

std::vector<double> longestLegsInto(const Instance& instance, const Matrix* matrix,
                                    double perStraightUnit, double noRoad) {
    const auto leg = [&](int from, int to) {
        return matrix != nullptr ? (*matrix)(from, to)
                                 : perStraightUnit * measure(instance.travel.metric,
                                                             instance.nodes[from].position,
                                                             instance.nodes[to].position);
    };
    const int count = instance.nodeCount();
    std::vector<double> longest(count);
    constexpr int mostNodesForAllPairs = 1000;
    if (matrix == nullptr && count > mostNodesForAllPairs) {
        // No straight line is longer than the way through the first depot.
        for (int node = 0; node < count; ++node) {
            longest[node] = leg(0, node);
        }
        const double farthest = std::ranges::max(longest);
        std::ranges::for_each(longest, [&](double& value) { value += farthest; });
        return longest;
    }
    for (int from = 0; from < count; ++from) {
        for (int to = instance.isDepot(from) ? instance.depotCount : 0; to < count; ++to) {
            if (const double value = leg(from, to); from != to && value < noRoad) {
                longest[to] = std::max(longest[to], value);
            }
        }
    }
    return longest;
}

std::vector<double> longestDrivesInto(const Instance& instance, double noRoad) {
    const Travel& travel = instance.travel;
    return longestLegsInto(instance, travel.times.get(),
                           travel.detourFactor * travel.timePerDistance, noRoad);
}

} // namespace paretour
