#include "solver/model/feasibility.h"

#include "solver/model/evaluation.h"
#include "solver/model/wording.h"

#include <fmt/format.h>

#include <cmath>

namespace paretour {
namespace {

/// What goes wrong when the stop has a vehicle to itself, unless some type can serve it so.
std::optional<Violation> faultAlone(const Instance& instance, int stop) {
    std::optional<Violation> fault;
    for (int type = 0; type < instance.typeCount(); ++type) {
        if (instance.fleet[type].count == 0) {
            continue;
        }
        const Route route{type, {stop}};
        const auto found = violationsOf(instance, route, scheduleOf(instance, route));
        if (found.empty()) {
            return std::nullopt;
        }
        fault = found.front();
        fault->route.reset();
    }
    return fault;
}

std::optional<std::string> unreachableStop(const Instance& instance) {
    for (const int stop : instance.stops()) {
        if (const auto fault = faultAlone(instance, stop)) {
            return fmt::format("stop {} cannot be served even by a route of its own: {}",
                               instance.nodes[stop].label(), describe(instance, *fault));
        }
    }
    return std::nullopt;
}

} // namespace

int fewestVehiclesByLoad(const Instance& instance) {
    std::vector<VehicleType> largestFirst = instance.fleet;
    std::ranges::sort(largestFirst, std::greater{}, &VehicleType::capacity);
    std::vector<int> leftAtDepot(instance.depotCount, instance.vehiclesPerDepot);
    double demand = instance.totalDemand() - feasibilityTolerance;
    int vehicles = 0;
    for (const VehicleType& type : largestFirst) {
        int& left = leftAtDepot[type.depot];
        for (int used = 0; used < type.count && left > 0 && vehicles < instance.stopCount();
             ++used, --left) {
            ++vehicles;
            demand -= type.capacity + feasibilityTolerance;
            if (demand <= 0) {
                return vehicles;
            }
        }
    }
    return unlimitedCount;
}

std::optional<std::string> provenObstacle(const Instance& instance) {
    if (instance.vehicleLimit() == 0) {
        return "the fleet has no vehicles";
    }
    const double largest = instance.largestCapacity();
    for (const int stop : instance.stops()) {
        const Node& node = instance.nodes[stop];
        if (node.demand > largest + feasibilityTolerance) {
            return fmt::format("stop {} needs {}, and the largest vehicle holds {}", node.label(),
                               formatLoad(instance, node.demand), formatLoad(instance, largest));
        }
    }
    if (fewestVehiclesByLoad(instance) == unlimitedCount) {
        const double demand = instance.totalDemand();
        const std::string needed =
            instance.typeCount() > 1
                ? ""
                : fmt::format("; it takes at least {}", std::ceil(demand / largest));
        return fmt::format("the total demand of {} does not fit into {}{}",
                           formatLoad(instance, demand),
                           counted(instance.vehicleLimit(), "vehicle"), needed);
    }
    // With a matrix or rounding, the way through another stop can be quicker than the direct one.
    const Travel& travel = instance.travel;
    const bool directIsQuickest =
        !travel.distances && !travel.times && travel.rounding == Rounding::Exact;
    return directIsQuickest ? unreachableStop(instance) : std::nullopt;
}

std::string likelyObstacle(const Instance& instance) {
    return unreachableStop(instance).value_or(
        "none was found that keeps every limit; allow more vehicles or more time");
}

} // namespace paretour
