#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"

/// Edits to a plan, which may make it infeasible. All but withoutUnused() keep the route indices.
namespace paretour {

/// The position to which a stop is moved.
struct Destination {
    /// The index of the route, which may be past the plan's last one. If it is unset, the stop
    /// becomes unserved.
    std::optional<int> route;
    int type = 0;                   ///< The vehicle type, which is used only if the route is empty.
    std::optional<int> before = {}; ///< The stop to insert before. Unset means the route's end.

    bool operator==(const Destination&) const = default;
};

[[nodiscard]] std::optional<int> routeServing(const Plan& plan, int stop);

[[nodiscard]] Plan withStopMoved(Plan plan, int stop, const Destination& destination);
[[nodiscard]] Plan withRouteReversed(Plan plan, int route);
/// Returns the plan without its empty routes.
[[nodiscard]] Plan withoutUnused(Plan plan);

/// Returns a destination on a new route for each vehicle type that still has a free vehicle.
[[nodiscard]] std::vector<Destination> spareVehicles(const Instance& instance, const Plan& plan);

/// Inserts the stop at the position that breaks the route's limits least, with ties going to the
/// shorter route. The first `fixed` stops stay at the front.
void insertWhereBest(const Instance& instance, Route& route, int stop, int fixed = 0);
/// Returns the position that insertWhereBest() would choose, after any locked beginning.
[[nodiscard]] Destination bestPlaceIn(const Instance& instance, const Plan& plan, int route,
                                      int stop);

} // namespace paretour
