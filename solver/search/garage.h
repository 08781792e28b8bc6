#pragma once

#include "solver/model/instance.h"

namespace paretour {

/// The vehicles that a search may use, which may be only a part of the fleet.
struct Garage {
    std::vector<int> ofType;
    std::vector<int> atDepot;
    int total = unlimitedCount;

    Garage() = default;
    explicit Garage(const Instance& instance, int routeLimit = unlimitedCount)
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
};

} // namespace paretour
