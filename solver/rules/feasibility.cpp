#include "solver/rules/feasibility.h"

#include "solver/model/locks.h"
#include "solver/model/plan_edits.h"
#include "solver/rules/route_rules.h"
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

int vehicleLowerBound(const Instance& instance, Limit limit) {
    const auto allowance = [&](const VehicleType& type) { return allowanceOf(type)[limit]; };
    std::vector<VehicleType> largestFirst = instance.fleet;
    std::ranges::sort(largestFirst, std::greater{}, allowance);
    std::vector<int> leftAtDepot(instance.depotCount, instance.vehiclesPerDepot);
    RouteTotals all;
    for (const int stop : instance.stops()) {
        all = all + RouteTotals::of(instance.nodes[stop]);
    }
    double demand = usageOf(all)[limit] - feasibilityTolerance;
    int vehicles = 0;
    for (const VehicleType& type : largestFirst) {
        int& left = leftAtDepot[type.depot];
        for (int used = 0; used < type.count && left > 0 && vehicles < instance.stopCount();
             ++used, --left) {
            ++vehicles;
            demand -= allowance(type) + feasibilityTolerance;
            if (demand <= 0) {
                return vehicles;
            }
        }
    }
    return unlimitedCount;
}

int vehicleLowerBound(const Instance& instance) {
    return std::ranges::max(capacityLimits | std::views::transform([&](Limit limit) {
                                return vehicleLowerBound(instance, limit);
                            }));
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
    if (vehicleLowerBound(instance, LoadLimit) == unlimitedCount) {
        const double demand = instance.totalDemand();
        const std::string needed =
            instance.typeCount() > 1 ? ""
                                     : fmt::format("; it takes at least {}",
                                                   std::ceil(demand / instance.largestCapacity()));
        return fmt::format("the total demand of {} does not fit into {}{}",
                           formatLoad(instance.units, demand),
                           counted(instance.vehicleLimit(), "vehicle"), needed);
    }
    if (vehicleLowerBound(instance, StopLimit) == unlimitedCount) {
        return fmt::format("{} may not serve {} in all",
                           counted(instance.vehicleLimit(), "vehicle"),
                           counted(instance.stopCount(), "stop"));
    }
    return std::nullopt;
}

std::string likelyObstacle(const Instance& instance) {
    const RouteRules rules(instance);
    for (const int stop : instance.stops()) {
        if (const std::optional<Unserved> alone = whyUnservableAlone(rules, stop)) {
            return cannotBeServed(instance, *alone);
        }
    }
    return "none was found that keeps every limit; allow more vehicles or more time";
}

} // namespace paretour
