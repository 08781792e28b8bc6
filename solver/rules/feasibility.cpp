#include "solver/rules/feasibility.h"

#include "solver/model/locks.h"
#include "solver/model/plan_edits.h"
#include "solver/rules/unserved.h"
#include "solver/text/lists.h"
#include "solver/text/quantities.h"

#include <fmt/format.h>

#include <cmath>

namespace paretour {
namespace {

std::string cannotBeServed(const Instance& instance, const Unserved& unserved) {
    return fmt::format("stop {} cannot be served: {}", instance.nodes[unserved.stop].label(),
                       unserved.reason);
}

} // namespace

int vehicleLowerBound(const Instance& instance) {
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
    if (const std::vector<Unserved> impossible = impossibleStops(instance); !impossible.empty()) {
        return cannotBeServed(instance, impossible.front());
    }
    if (const Plan locked =
            std::ranges::all_of(instance.locks, &Lock::whole) ? lockedRoutes(instance) : Plan();
        !locked.routes.empty() && spareVehicles(instance, locked).empty() &&
        evaluate(instance, locked).unserved > 0) {
        return "every vehicle's whole route is locked";
    }
    if (vehicleLowerBound(instance) == unlimitedCount) {
        const double demand = instance.totalDemand();
        const std::string needed =
            instance.typeCount() > 1 ? ""
                                     : fmt::format("; it takes at least {}",
                                                   std::ceil(demand / instance.largestCapacity()));
        return fmt::format("the total demand of {} does not fit into {}{}",
                           formatLoad(instance.units, demand),
                           counted(instance.vehicleLimit(), "vehicle"), needed);
    }
    return std::nullopt;
}

std::string likelyObstacle(const Instance& instance) {
    for (const int stop : instance.stops()) {
        if (const std::optional<Unserved> alone = whyUnservableAlone(instance, stop)) {
            return cannotBeServed(instance, *alone);
        }
    }
    return "none was found that keeps every limit; allow more vehicles or more time";
}

} // namespace paretour
