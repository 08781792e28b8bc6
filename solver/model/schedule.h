#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"

namespace paretour {

struct Visit {
    int node = 0;
    double distance = 0; ///< Driven since the depot.
    double arrival = 0;
    double waiting = 0;
    double start = 0;
    double departure = 0;
    double load = 0; ///< Still on board when the vehicle leaves.
};

/// A route in time. The vehicle leaves as late as it can without making any stop late, up to the
/// point where it no longer waits.
struct Schedule {
    double departure = 0;
    std::vector<Visit> visits; ///< The stops, then the end depot unless the route is open.
    double finish = 0;
    double length = 0;
    double load = 0;
    double waiting = 0;

    [[nodiscard]] double duration() const { return finish - departure; }
};

/// The nodes that a route passes, with its depots; nothing for an unused vehicle.
[[nodiscard]] std::vector<int> pathOf(const Instance& instance, const Route& route);

[[nodiscard]] Schedule scheduleOf(const Instance& instance, const Route& route);

} // namespace paretour
