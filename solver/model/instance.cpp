#include "solver/model/instance.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace paretour {
namespace {

std::optional<std::string> faultOfLocks(const Instance& instance) {
    std::unordered_set<int> routes;
    std::unordered_set<int> stops;
    for (const Lock& lock : instance.locks) {
        const auto faulty = [&](std::string_view cause) {
            return fmt::format("the lock on the route with the index {}: {}", lock.route, cause);
        };
        if (lock.route < 0 || lock.route >= maxStops || !routes.insert(lock.route).second) {
            return faulty("the index is out of range, or another lock has it too");
        }
        if (lock.type < 0 || lock.type >= instance.typeCount()) {
            return faulty("there is no such vehicle type");
        }
        if (lock.stops().empty() || (lock.whole && !lock.anywhere.empty())) {
            return faulty("a lock needs stops, and that on a whole route has them all in 'first'");
        }
        for (const int stop : lock.stops()) {
            if (stop < instance.depotCount || stop >= instance.nodeCount() ||
                !stops.insert(stop).second) {
                return faulty(fmt::format("node {} is no stop, or is locked twice", stop));
            }
        }
    }
    return std::nullopt;
}

std::optional<std::string> faultOfMatrices(const Instance& instance) {
    const Travel& travel = instance.travel;
    if (!travel.profiles.empty() && travel.matrices().size() != 2 + 2 * travel.profiles.size()) {
        return "with profiles, each of them and the common legs need both distances and times";
    }
    for (const Matrix* matrix : travel.matrices()) {
        if (matrix->size() != instance.nodeCount()) {
            return fmt::format("a matrix has {} rows for {} nodes", matrix->size(),
                               instance.nodeCount());
        }
    }
    return std::nullopt;
}

} // namespace

std::vector<int> Lock::stops() const {
    std::vector<int> all = first;
    all.insert(all.end(), anywhere.begin(), anywhere.end());
    return all;
}

bool Lock::holds(int stop) const {
    return std::ranges::count(first, stop) + std::ranges::count(anywhere, stop) > 0;
}

const ProfileLegs* Travel::profileOf(const VehicleType& type) const {
    const auto found = profiles.find(type.profile);
    return found == profiles.end() ? nullptr : &found->second;
}

std::vector<std::shared_ptr<const Matrix>*> Travel::matrices() {
    std::vector all{&distances, &times};
    for (auto& [name, legs] : profiles) {
        all.insert(all.end(), {&legs.distances, &legs.times});
    }
    std::erase_if(all, [](const std::shared_ptr<const Matrix>* matrix) { return !*matrix; });
    return all;
}

std::vector<const Matrix*> Travel::matrices() const {
    std::vector all{distances.get(), times.get()};
    for (const auto& [name, legs] : profiles) {
        all.insert(all.end(), {legs.distances.get(), legs.times.get()});
    }
    std::erase(all, nullptr);
    return all;
}

double Instance::distance(int from, int to) const {
    if (from == to) {
        return 0;
    }
    if (travel.distances) {
        return (*travel.distances)(from, to);
    }
    const double straight = measure(travel.metric, nodes[from].position, nodes[to].position);
    return rounded(travel.rounding, straight * travel.detourFactor);
}

double Instance::travelTime(int from, int to) const {
    if (travel.times && from != to) {
        return (*travel.times)(from, to);
    }
    return distance(from, to) * travel.timePerDistance;
}

double Instance::distance(int from, int to, const VehicleType& type) const {
    const ProfileLegs* const own = travel.profileOf(type);
    return own != nullptr && from != to ? (*own->distances)(from, to) : distance(from, to);
}

double Instance::travelTime(int from, int to, const VehicleType& type) const {
    const ProfileLegs* const own = travel.profileOf(type);
    return own != nullptr && from != to ? (*own->times)(from, to) : travelTime(from, to);
}

TimeWindow Instance::departureWindow(const VehicleType& type) const {
    const TimeWindow& hours = nodes[type.depot].window;
    return {std::max(hours.opens, type.shift.opens), hours.closes};
}

TimeWindow Instance::finishWindow(const VehicleType& type) const {
    const TimeWindow hours = type.open ? TimeWindow{} : nodes[type.endDepot].window;
    return {hours.opens, std::min(hours.closes, type.shift.closes)};
}

double Instance::totalDemand() const {
    double total = 0;
    for (const Node& node : nodes) {
        total += node.demand;
    }
    return total;
}

double Instance::largestCapacity() const {
    double largest = 0;
    for (const VehicleType& type : fleet) {
        largest = type.count > 0 ? std::max(largest, type.capacity) : largest;
    }
    return largest;
}

int Instance::vehicleLimit() const {
    std::vector<std::int64_t> atDepot(depotCount);
    for (const VehicleType& type : fleet) {
        atDepot[type.depot] += type.count;
    }
    std::int64_t total = 0;
    for (const std::int64_t count : atDepot) {
        total += std::min<std::int64_t>(count, vehiclesPerDepot);
    }
    return static_cast<int>(std::min<std::int64_t>(total, unlimitedCount));
}

bool Instance::hasStopWindows() const {
    return std::ranges::any_of(stops(), [&](int stop) { return nodes[stop].window.restricts(); });
}

bool Instance::hasOpenRoutes() const {
    return std::ranges::any_of(fleet, &VehicleType::open);
}

bool Instance::isSymmetric() const {
    return std::ranges::all_of(travel.matrices(), &Matrix::isSymmetric);
}

std::optional<std::string> faultOf(const Node& node, bool isDepot) {
    if (node.id.empty()) {
        return "the id is empty";
    }
    if (!std::isfinite(node.position.x + node.position.y + node.position.z + node.demand +
                       node.service + node.window.opens) ||
        std::isnan(node.window.closes)) {
        return "a figure is not a number";
    }
    if (node.demand < 0) {
        return fmt::format("the demand is negative ({}); pick-ups are not supported", node.demand);
    }
    if (node.service < 0) {
        return fmt::format("the service time is negative ({})", node.service);
    }
    if (node.window.opens < 0) {
        return fmt::format("the time window opens before time 0 ({})", node.window.opens);
    }
    if (node.window.closes < node.window.opens) {
        return fmt::format("the time window closes ({}) before it opens ({})", node.window.closes,
                           node.window.opens);
    }
    if (isDepot && node.demand != 0) {
        return fmt::format("a depot cannot have a demand ({})", node.demand);
    }
    if (isDepot && node.service != 0) {
        return fmt::format("service time at a depot ({}) is not supported", node.service);
    }
    return std::nullopt;
}

std::optional<std::string> faultOf(const VehicleType& type) {
    if (type.count < 0) {
        return "the number of vehicles is negative";
    }
    if (!(type.capacity >= 0)) {
        return "the capacity is negative";
    }
    if (!(type.maxDuration > 0)) {
        return "the longest duration must be above 0";
    }
    if (type.maxStops < 1) {
        return "the most stops of a route must be at least 1";
    }
    if (type.shift.opens < 0 || type.shift.closes < type.shift.opens) {
        return "the shift starts before time 0, or ends before it starts";
    }
    if (type.fixedCost < 0 || type.costPerDistance < 0) {
        return "a cost is negative";
    }
    return std::nullopt;
}

std::optional<std::string> faultOf(const Instance& instance) {
    if (instance.depotCount < 1 || instance.depotCount > maxDepots) {
        return fmt::format("there must be 1 to {} depots, not {}", maxDepots, instance.depotCount);
    }
    if (instance.stopCount() < 1) {
        return "there are no stops";
    }
    if (instance.stopCount() > maxStops) {
        return fmt::format("{} stops are more than the limit of {}", instance.stopCount(),
                           maxStops);
    }
    if (instance.fleet.empty()) {
        return "there are no vehicles";
    }
    if (!instance.hasCoordinates && !instance.travel.distances) {
        return "there are neither coordinates nor a distance matrix";
    }
    if (auto fault = faultOfMatrices(instance)) {
        return fault;
    }
    std::unordered_set<std::string_view> ids;
    for (int index = 0; index < instance.nodeCount(); ++index) {
        const Node& node = instance.nodes[index];
        if (const auto fault = faultOf(node, instance.isDepot(index))) {
            return fmt::format("node {}: {}", node.id, *fault);
        }
        if (!node.extras.empty() && node.extras.size() != instance.stopColumns.size()) {
            return fmt::format("node {}: there must be one extra for each of the stops' columns",
                               node.id);
        }
        if (instance.isGeographic() &&
            (std::abs(node.position.y) > 90 || std::abs(node.position.x) > 180)) {
            return fmt::format("node {}: {}, {} is no longitude and latitude", node.id,
                               node.position.x, node.position.y);
        }
        if (!ids.insert(node.id).second) {
            return fmt::format("the id {} is used twice", node.id);
        }
    }
    ids.clear();
    for (const VehicleType& type : instance.fleet) {
        if (const auto fault = faultOf(type)) {
            return fmt::format("vehicle type {}: {}", type.name, *fault);
        }
        if (std::min(type.depot, type.endDepot) < 0 ||
            !instance.isDepot(std::max(type.depot, type.endDepot))) {
            return fmt::format("vehicle type {}: it starts or ends at a node that is no depot",
                               type.name);
        }
        if (!type.extras.empty() && type.extras.size() != instance.vehicleColumns.size()) {
            return fmt::format(
                "vehicle type {}: there must be one extra for each of the vehicles' columns",
                type.name);
        }
        if (!ids.insert(type.name).second) {
            return fmt::format("the vehicle type name {} is used twice", type.name);
        }
    }
    return faultOfLocks(instance);
}

} // namespace paretour
