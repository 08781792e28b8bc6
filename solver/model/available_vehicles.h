#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"

namespace paretour {

/// Counts the vehicles that are still free: by type, by depot and in total. A count goes negative
/// when more vehicles are taken than exist.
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
    /// Marks `count` vehicles of the type as used. A negative count frees them again.
    void take(const Instance& instance, int type, int count = 1) {
        ofType[type] -= count;
        atDepot[instance.fleet[type].depot] -= count;
        total -= count;
    }
    /// Marks the vehicles that the plan uses as used.
    void take(const Instance& instance, const Plan& plan) {
        for (const Route& route : plan.routes) {
            take(instance, route.type, route.stops.empty() ? 0 : 1);
        }
    }
};

} // namespace paretour
