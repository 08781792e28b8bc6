#include "solver/search/problem_data.h"

#include <algorithm>

namespace paretour {
namespace {

constexpr int neighbourCount = 64;

std::shared_ptr<const Matrix> tableFor(const Instance& instance, bool planar) {
    // Beyond these sizes a look-up misses the caches, and computing is as quick.
    const int largest = planar ? 512 : 2000;
    if (instance.travel.distances || instance.nodeCount() > largest) {
        return instance.travel.distances;
    }
    auto table = std::make_shared<Matrix>(instance.nodeCount());
    for (int from = 0; from < instance.nodeCount(); ++from) {
        for (int to = 0; to < from; ++to) {
            (*table)(from, to) = (*table)(to, from) = instance.distance(from, to);
        }
    }
    return table;
}

double positiveOr(double value, double fallback) {
    return value > 0 ? value : fallback;
}

} // namespace

ProblemData::ProblemData(const Instance& instance, int threads, const Baseline* baseline)
    : instance_(&instance),
      baseline_(baseline),
      neighbours_(instance, neighbourCount, threads),
      nodes_(instance.nodes.size()),
      symmetric_(instance.isSymmetric()) {
    const Travel& travel = instance.travel;
    const auto isFlat = [](const Node& node) { return node.position.z == 0; };
    planar_ = !travel.distances && !travel.times && travel.metric == Metric::Euclidean &&
              std::ranges::all_of(instance.nodes, isFlat);
    table_ = tableFor(instance, planar_);
    for (const Node& node : instance.nodes) {
        points_.push_back({node.position.x, node.position.y});
    }
    prepareLocks();
    prepareTimings();
    prepareNodes();
    prepareScales();
}

void ProblemData::prepareLocks() {
    for (const Lock& lock : instance_->locks) {
        locks_.resize(instance_->nodes.size());
        fixed_.resize(instance_->nodes.size());
        for (const int stop : lock.stops()) {
            locks_[stop] = &lock;
        }
        for (const int stop : lock.first) {
            fixed_[stop] = 1;
        }
        fixed_[lock.anchor()] = 1;
    }
}

const Lock* ProblemData::lockOf(const Route& route) const {
    for (std::size_t index = 0; hasLocks() && index < route.stops.size(); ++index) {
        if (const Lock* lock = locks_[route.stops[index]]) {
            return lock;
        }
    }
    return nullptr;
}

void ProblemData::prepareTimings() {
    const Instance& instance = *instance_;
    // Counting from the first departure keeps timestamps within a float's precision.
    double origin = unlimited;
    for (const VehicleType& type : instance.fleet) {
        origin = std::min(origin, instance.departureWindow(type).opens);
    }
    timed_ = instance.travel.times != nullptr;
    const auto segment = [&](const TimeWindow& window, double service) {
        timed_ = timed_ || window.restricts();
        const double opens = std::max(window.opens, origin) - origin;
        const double closes = window.closes - origin;
        return DurationSegment<double>{service, opens + service, std::max(opens, closes),
                                       std::max(0.0, opens - closes)};
    };
    for (const Node& node : instance.nodes) {
        timings_.push_back(segment(node.window, node.service));
    }
    for (const VehicleType& type : instance.fleet) {
        departures_.push_back(segment(instance.departureWindow(type), 0));
        finishes_.push_back(segment(instance.finishWindow(type), 0));
    }
}

void ProblemData::prepareNodes() {
    const Instance& instance = *instance_;
    Point middle;
    for (const Node& node : instance.nodes) {
        middle.x += node.position.x / instance.nodeCount();
        middle.y += node.position.y / instance.nodeCount();
    }
    const double scale = instance.travel.detourFactor;
    const double dearestRate =
        std::ranges::max(instance.fleet, {}, &VehicleType::costPerDistance).costPerDistance;
    for (int index = 0; index < instance.nodeCount(); ++index) {
        const Node& node = instance.nodes[index];
        double nearest = unlimited;
        double cheapest = unlimited;
        for (const VehicleType& type : instance.fleet) {
            const double out = distance(type.depot, index);
            const double back = distance(index, endOf(type));
            nearest = std::min(nearest, out);
            cheapest = std::min(cheapest, type.fixedCost + type.costPerDistance * (out + back));
        }
        // Whole-number coordinates stay whole, so that their distances round as the exact ones do.
        nodes_[index] = {node.demand,
                         node.service,
                         static_cast<float>((node.position.x - std::round(middle.x)) * scale),
                         static_cast<float>((node.position.y - std::round(middle.y)) * scale),
                         timings_[index].as<float>(),
                         static_cast<float>(nearest),
                         static_cast<float>(cheapest),
                         static_cast<float>(shortcutThrough(index) * dearestRate)};
    }
}

double ProblemData::shortcutThrough(int stop) const {
    if (!instance_->travel.distances || instance_->isDepot(stop)) {
        return 0;
    }
    std::vector<int> around{instance_->fleet.front().depot};
    std::ranges::copy(neighbours(stop) | std::views::take(6), std::back_inserter(around));
    double most = 0;
    for (const int from : around) {
        for (const int to : around) {
            most = std::max(most, distance(from, to) - distance(from, stop) - distance(stop, to));
        }
    }
    return most;
}

/// Not counting stops at the same address. With `suitable`, nor those whose window would mean a
/// long wait, since a route has to go further for a stop that fits.
int ProblemData::fifthNeighbour(int stop, bool suitable) const {
    const auto follows = [&](int from, int to) {
        const double travel = instance_->travelTime(from, to);
        const DurationSegment<double> joined = timing(from).join(travel, timing(to));
        return joined.timeWarp == 0 && joined.waiting() <= 2 * travel;
    };
    int found = 0;
    int count = 0;
    for (const int other : neighbours(stop)) {
        found = other;
        if (distance(stop, other) > 0 &&
            (!suitable || follows(stop, other) || follows(other, stop)) && ++count == 5) {
            break;
        }
    }
    return found;
}

void ProblemData::prepareScales() {
    const Instance& instance = *instance_;
    const double stops = instance.stopCount();
    double meanDistance = 0;
    double meanTime = 0;
    for (const int stop : instance.stops()) {
        const int other = fifthNeighbour(stop, false);
        const int companion = timed_ ? fifthNeighbour(stop, true) : other;
        meanDistance += std::min(distance(stop, companion), distance(companion, stop)) / stops;
        meanTime +=
            std::min(instance.travelTime(stop, other), instance.travelTime(other, stop)) / stops;
    }
    double meanRate = 0;
    double meanFixedCost = 0;
    for (const VehicleType& type : instance.fleet) {
        meanRate += type.costPerDistance / instance.typeCount();
        meanFixedCost += type.fixedCost / instance.typeCount();
    }
    typicalDistance_ = positiveOr(meanDistance, 1);
    typicalTime_ = positiveOr(meanTime, 1);
    typicalCost_ = positiveOr(typicalDistance_ * meanRate, positiveOr(meanFixedCost / 10, 1));
    typicalDemand_ = positiveOr(instance.totalDemand() / stops, 1);
}

} // namespace paretour
