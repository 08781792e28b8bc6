#include "solver/model/overrides.h"

#include "solver/model/errors.h"

#include <set>

namespace paretour {
namespace {

bool hasMixedDepot(const Instance& instance) {
    std::set<int> depots;
    for (const VehicleType& type : instance.fleet) {
        depots.insert(type.depot);
    }
    return depots.size() < instance.fleet.size();
}

void resizeFleet(Instance& instance, FleetSize size) {
    instance.fewestVehiclesFirst = size.fewestFirst;
    instance.vehiclesPerDepot = unlimitedCount;
    // With several types, the counts define the fleet mix, so they stay as upper bounds.
    if (size.fewestFirst && instance.typeCount() > 1) {
        return;
    }
    if (size.perDepot != unlimitedCount && hasMixedDepot(instance)) {
        instance.vehiclesPerDepot = size.perDepot;
        return;
    }
    for (VehicleType& type : instance.fleet) {
        type.count = size.perDepot;
    }
}

} // namespace

Instance withOverrides(Instance instance, const Overrides& overrides) {
    for (VehicleType& type : instance.fleet) {
        type.open = overrides.open.value_or(type.open);
        type.capacity = overrides.capacity.value_or(type.capacity);
        type.maxDuration = overrides.maxDuration.value_or(type.maxDuration);
        if (const auto fault = faultOf(type)) {
            throw UsageError(*fault);
        }
    }
    if (overrides.vehicles) {
        if (overrides.vehicles->perDepot < 1) {
            throw UsageError("there must be at least one vehicle");
        }
        resizeFleet(instance, *overrides.vehicles);
    }
    if (overrides.rounding && !instance.travel.distances) {
        instance.travel.rounding = *overrides.rounding;
    }
    if (!(overrides.detourFactor.value_or(1) > 0) || !(overrides.speed.value_or(1) > 0)) {
        throw UsageError("the detour factor and the speed must be above 0");
    }
    instance.travel.detourFactor = overrides.detourFactor.value_or(instance.travel.detourFactor);
    if (overrides.speed) {
        instance.travel.timePerDistance = 60 / *overrides.speed;
    }
    instance.workload = overrides.workload.value_or(instance.workload);
    if (overrides.targetWorkload) {
        instance.targetWorkload = overrides.targetWorkload;
    }
    return instance;
}

} // namespace paretour
