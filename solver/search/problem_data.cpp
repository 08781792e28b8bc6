#include "solver/search/problem_data.h"

#include "solver/rules/rule_set.h"

#include <algorithm>

namespace paretour {
namespace {

constexpr int neighbourCount = 64;

double positiveOr(double value, double fallback) {
    return value > 0 ? value : fallback;
}

} // namespace

ProblemData::ProblemData(const Instance& instance, int threads, const Baseline* baseline)
    : RouteRules(instance, true),
      baseline_(baseline),
      neighbours_(instance, legs(), neighbourCount, threads),
      nodes_(instance.nodes.size()),
      symmetric_(instance.isSymmetric()),
      needsGeneralKernel_(!rulesBeyond(classicRules.with(Rule::Locks), instance).empty()) {
    prepareLocks();
    prepareNodes();
    prepareScales();
}

void ProblemData::prepareLocks() {
    for (const Lock& lock : instance().locks) {
        locks_.resize(instance().nodes.size());
        fixed_.resize(instance().nodes.size());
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

void ProblemData::prepareNodes() {
    const Instance& instance = this->instance();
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
        for (int type = 0; type < instance.typeCount(); ++type) {
            const VehicleType& vehicle = instance.fleet[type];
            const double out = legs(type).distance(vehicle.depot, index);
            const double back = legs(type).distance(index, endOf(vehicle));
            nearest = std::min(nearest, out);
            cheapest = std::min(cheapest, routeCost(vehicle, out + back));
        }
        // Whole-number coordinates stay whole, so that their distances round as the exact ones do.
        nodes_[index] = {node.demand,
                         static_cast<float>((node.position.x - std::round(middle.x)) * scale),
                         static_cast<float>((node.position.y - std::round(middle.y)) * scale),
                         timing(index).as<float>(),
                         static_cast<float>(nearest),
                         static_cast<float>(cheapest),
                         static_cast<float>(shortcutThrough(index) * dearestRate)};
    }
}

double ProblemData::shortcutThrough(int stop) const {
    if (!instance().travel.distances || instance().isDepot(stop)) {
        return 0;
    }
    std::vector<int> around{instance().fleet.front().depot};
    std::ranges::copy(neighbours(stop) | std::views::take(6), std::back_inserter(around));
    double most = 0;
    for (const int from : around) {
        for (const int to : around) {
            most = std::max(most, distance(from, to) - distance(from, stop) - distance(stop, to));
        }
    }
    return most;
}

/// Returns the fifth nearest stop at another address. With `suitable`, it also skips stops whose
/// windows do not let them directly precede or follow this one without a long wait.
int ProblemData::fifthNeighbour(int stop, bool suitable) const {
    const auto follows = [&](int from, int to) {
        const double travel = legs().travelTime(from, to);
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
    const Instance& instance = this->instance();
    const double stops = instance.stopCount();
    double meanDistance = 0;
    double meanTime = 0;
    for (const int stop : instance.stops()) {
        const int other = fifthNeighbour(stop, false);
        const int companion = timed() ? fifthNeighbour(stop, true) : other;
        meanDistance += std::min(distance(stop, companion), distance(companion, stop)) / stops;
        meanTime +=
            std::min(legs().travelTime(stop, other), legs().travelTime(other, stop)) / stops;
    }
    double meanRate = 0;
    double meanFixedCost = 0;
    for (const VehicleType& type : instance.fleet) {
        meanRate += type.costPerDistance / instance.typeCount();
        meanFixedCost += type.fixedCost / instance.typeCount();
    }
    typicalDistance_ = positiveOr(meanDistance, 1);
    typicalCost_ = positiveOr(typicalDistance_ * meanRate, positiveOr(meanFixedCost / 10, 1));
    typicalUsage_ = usageOf({1, typicalDistance_, positiveOr(instance.totalDemand() / stops, 1), 0},
                            positiveOr(meanTime, 1));
}

} // namespace paretour
