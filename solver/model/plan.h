#pragma once

#include <algorithm>
#include <vector>

namespace paretour {

struct Route {
    int type = 0;           ///< Index into Instance::fleet.
    std::vector<int> stops; ///< Indices into Instance::nodes, without depots.

    auto operator<=>(const Route&) const = default;
};

/// Any assignment of stops to routes, feasible or not. A route without stops is an unused vehicle.
/// It counts in no objective or limit, and only preserves the indices of the routes after it.
struct Plan {
    std::vector<Route> routes;

    [[nodiscard]] int routeCount() const { return static_cast<int>(routes.size()); }
    [[nodiscard]] int vehiclesUsed() const {
        return static_cast<int>(
            std::ranges::count_if(routes, [](const Route& route) { return !route.stops.empty(); }));
    }

    void dropUnusedAtEnd() {
        while (!routes.empty() && routes.back().stops.empty()) {
            routes.pop_back();
        }
    }

    bool operator==(const Plan&) const = default;
};

} // namespace paretour
