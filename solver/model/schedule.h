#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"

namespace paretour {

struct Visit {
    int node = 0;
    double distance = 0; ///< The distance driven since the depot.
    double arrival = 0;
    double waiting = 0;
    double start = 0;
    double departure = 0;
    double load = 0; ///< The load still on board when the vehicle leaves.
};

/// The times of a route. The departure is postponed to remove as much waiting as possible without
/// making any stop late, and no further.
struct Schedule {
    double departure = 0;
    std::vector<Visit> visits; ///< The stops, then the end depot unless the route is open.
    double finish = 0;
    double length = 0;
    double load = 0;
    double waiting = 0;

    [[nodiscard]] double duration() const { return finish - departure; }
};

/// Returns the nodes that a route visits, including its depots. An empty route visits none.
[[nodiscard]] std::vector<int> pathOf(const Instance& instance, const Route& route);

[[nodiscard]] Schedule scheduleOf(const Instance& instance, const Route& route);

} // namespace paretour
