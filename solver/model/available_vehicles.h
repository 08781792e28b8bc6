#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"

namespace paretour {

/// The vehicles that are free to use, which may be only a part of the fleet. A count is negative
/// where more were taken than there are.
struct AvailableVehicles {
    std::vector<int> ofType;
    std::vector<int> atDepot;
    int total = unlimitedCount;

    AvailableVehicles() = default;
    explicit AvailableVehicles(const Instance& instance, int routeLimit = unlimitedCount)
        : atDepot(instance.depotCount, instance.vehiclesPerDepot), total(routeLimit) {
        for (const VehicleType& type : instance.fleet) {
            ofType.push_back(type.count);
        }
    }

    [[nodiscard]] bool has(const Instance& instance, int type) const {
        return total > 0 && ofType[type] > 0 && atDepot[instance.fleet[type].depot] > 0;
    }
    /// Takes vehicles out; a negative count brings them back.
    void take(const Instance& instance, int type, int count = 1) {
        ofType[type] -= count;
        atDepot[instance.fleet[type].depot] -= count;
        total -= count;
    }
    /// Takes out those that the plan uses.
    void take(const Instance& instance, const Plan& plan) {
        for (const Route& route : plan.routes) {
            take(instance, route.type, route.stops.empty() ? 0 : 1);
        }
    }
};

} // namespace paretour
