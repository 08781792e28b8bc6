#pragma once

#include "solver/model/instance.h"

#include <algorithm>
#include <unordered_map>

namespace paretour {

/// Finds nodes and vehicle types by the names that files give them. If there is no match, each
/// function calls `place.fail(cause)`, which must throw.
class InstanceIndex {
public:
    explicit InstanceIndex(const Instance& instance) : instance_(&instance) {
        for (int node = 0; node < instance.nodeCount(); ++node) {
            nodes_.emplace(instance.nodes[node].id, node);
        }
    }

    template <typename Place>
    [[nodiscard]] int stop(std::string_view id, const Place& place) const {
        const auto found = nodes_.find(id);
        if (found == nodes_.end() || instance_->isDepot(found->second)) {
            place.fail("the instance has no stop '" + std::string(id) + "'");
        }
        return found->second;
    }

    template <typename Place>
    [[nodiscard]] int depot(std::string_view id, const Place& place) const {
        const auto found = nodes_.find(id);
        if (found == nodes_.end() || !instance_->isDepot(found->second)) {
            place.fail("the instance has no depot '" + std::string(id) + "'");
        }
        return found->second;
    }

    /// Returns the depot's vehicle type with this name. The name may be empty if the depot has only
    /// one type.
    template <typename Place>
    [[nodiscard]] int type(int depot, std::string_view name, const Place& place) const {
        std::vector<int> fitting;
        for (int type = 0; type < instance_->typeCount(); ++type) {
            const VehicleType& vehicle = instance_->fleet[type];
            if (vehicle.depot == depot && (name.empty() || vehicle.name == name)) {
                fitting.push_back(type);
            }
        }
        if (fitting.size() != 1) {
            const std::string at = "depot " + instance_->nodes[depot].id;
            place.fail(fitting.empty() ? at + " has no vehicle type '" + std::string(name) + "'"
                                       : at + " has several vehicle types, and none is named");
        }
        return fitting.front();
    }

    /// Returns the vehicle type with this name, at whichever depot.
    template <typename Place>
    [[nodiscard]] int type(std::string_view name, const Place& place) const {
        const auto found = std::ranges::find(instance_->fleet, name, &VehicleType::name);
        if (found == instance_->fleet.end()) {
            place.fail("there is no such vehicle type");
        }
        return static_cast<int>(found - instance_->fleet.begin());
    }

private:
    const Instance* instance_;
    std::unordered_map<std::string_view, int> nodes_;
};

} // namespace paretour
