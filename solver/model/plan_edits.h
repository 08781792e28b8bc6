#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"

/// Changes to a plan, which may break any limit. All but withoutUnused() keep the routes' numbers.
namespace paretour {

/// Where a stop is to go.
struct Destination {
    std::optional<int> route; ///< None to leave the stop out. It may lie beyond the plan's last.
    int type = 0;             ///< Of the vehicle, if that has no stops yet.
    std::optional<int> before = {}; ///< A stop of the route, or none for its end.

    bool operator==(const Destination&) const = default;
};

[[nodiscard]] std::optional<int> routeServing(const Plan& plan, int stop);

[[nodiscard]] Plan withStopMoved(Plan plan, int stop, const Destination& destination);
[[nodiscard]] Plan withRouteReversed(Plan plan, int route);
/// Only the routes that have stops.
[[nodiscard]] Plan withoutUnused(Plan plan);

/// One vehicle of each type of which the plan leaves one unused.
[[nodiscard]] std::vector<Destination> spareVehicles(const Instance& instance, const Plan& plan);

/// Where the route breaks its limits least, and then is shortest, after its first `fixed` stops.
void insertWhereBest(const Instance& instance, Route& route, int stop, int fixed = 0);
/// That place in a route of the plan.
[[nodiscard]] Destination bestPlaceIn(const Instance& instance, const Plan& plan, int route,
                                      int stop);

} // namespace paretour
