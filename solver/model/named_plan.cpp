#include "solver/model/named_plan.h"

#include <unordered_map>

namespace paretour {
namespace {

/// Strips a trailing number: "Van 2", the name given to a table's second row of vans, gives "Van".
std::string_view stemOf(std::string_view name) {
    return name.substr(0, name.find_last_not_of("0123456789 ") + 1);
}

std::optional<int> typeOf(const Instance& instance, const NamedRoute& route) {
    const auto isUnnamed = [](std::string_view name) {
        return name.empty() || name == "vehicle" || name.starts_with("vehicle at ");
    };
    // A lower rank is a better match, and the rank `none` is no match.
    constexpr int none = 4;
    const auto rankOf = [&](const VehicleType& type) {
        const bool isThere = instance.nodes[type.depot].id == route.depot;
        if (type.name == route.vehicle) {
            return isThere ? 0 : 2;
        }
        if (isThere && instance.depotCount > 1 && stemOf(type.name) == stemOf(route.vehicle) &&
            std::ranges::count(instance.fleet, route.vehicle, &VehicleType::name) > 0) {
            return 1;
        }
        return (isThere || instance.typeCount() == 1) &&
                       (isUnnamed(route.vehicle) || isUnnamed(type.name))
                   ? 3
                   : none;
    };
    const auto best = std::ranges::min_element(instance.fleet, {}, rankOf);
    return rankOf(*best) < none && std::ranges::count(instance.fleet, rankOf(*best), rankOf) == 1
               ? std::optional(static_cast<int>(best - instance.fleet.begin()))
               : std::nullopt;
}

} // namespace

NamedPlan namedPlanOf(const Instance& instance, const Plan& plan, std::string id) {
    NamedPlan named{std::move(id), {}};
    for (const Route& route : plan.routes) {
        NamedRoute& written = named.routes.emplace_back();
        if (!route.stops.empty()) {
            written.depot = instance.nodes[instance.fleet[route.type].depot].id;
            written.vehicle = instance.fleet[route.type].name;
        }
        for (const int stop : route.stops) {
            written.stops.push_back(instance.nodes[stop].id);
        }
    }
    return named;
}

CarriedPlan carried(const Instance& instance, const NamedPlan& named) {
    std::unordered_map<std::string_view, int> stops;
    for (const int stop : instance.stops()) {
        stops.emplace(instance.nodes[stop].id, stop);
    }
    CarriedPlan result;
    for (const NamedRoute& written : named.routes) {
        const int number = result.plan.routeCount();
        const std::optional<int> type = typeOf(instance, written);
        Route& own = result.plan.routes.emplace_back(Route{type.value_or(0), {}});
        const bool isOrphan = !written.stops.empty() && (written.isLost || !type);
        Route& route = isOrphan ? result.orphans.emplace(number, own).first->second : own;
        for (const std::string& id : written.stops) {
            if (const auto found = stops.find(id); found != stops.end()) {
                route.stops.push_back(found->second);
            } else {
                result.unknownStops.emplace_back(id, number);
            }
        }
    }
    result.plan.dropUnusedAtEnd();
    return result;
}

NamedPlan renamed(NamedPlan plan, const Instance& before, const Instance& after) {
    for (int node = 0; node < before.nodeCount(); ++node) {
        const std::string& from = before.nodes[node].id;
        const std::string& to = after.nodes[node].id;
        if (from == to) {
            continue;
        }
        for (NamedRoute& route : plan.routes) {
            std::ranges::replace(route.stops, from, to);
            route.depot = route.depot == from ? to : route.depot;
        }
    }
    for (NamedRoute& route : plan.routes) {
        if (const auto type = std::ranges::find(before.fleet, route.vehicle, &VehicleType::name);
            type != before.fleet.end()) {
            route.vehicle = after.fleet[type - before.fleet.begin()].name;
        }
    }
    return plan;
}

} // namespace paretour
