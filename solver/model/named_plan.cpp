#include "solver/model/named_plan.h"

#include <unordered_map>

namespace paretour {
namespace {

std::optional<int> typeOf(const Instance& instance, const NamedRoute& route) {
    const std::vector<VehicleType>& fleet = instance.fleet;
    if (const auto named = std::ranges::find(fleet, route.vehicle, &VehicleType::name);
        named != fleet.end()) {
        return static_cast<int>(named - fleet.begin());
    }
    const auto fits = [&](const VehicleType& type) {
        return fleet.size() == 1 ||
               (route.vehicle.empty() && instance.nodes[type.depot].id == route.depot);
    };
    return std::ranges::count_if(fleet, fits) == 1
               ? std::optional(static_cast<int>(std::ranges::find_if(fleet, fits) - fleet.begin()))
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
                result.strangers.emplace_back(id, number);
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
        for (NamedRoute& route : plan.routes | std::views::take(from == to ? 0 : unlimitedCount)) {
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
