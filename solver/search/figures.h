#pragma once

#include "solver/search/search_space.h"

namespace paretour {

/// What a route adds to a plan. A plan's figures are the sums of its routes'.
struct Figures {
    double cost = 0;
    double overload = 0;
    double lateness = 0; ///< Time warp plus the time above the longest duration.
    double waiting = 0;
    double duration = 0;
    int overloaded = 0; ///< Routes with an overload.
    int late = 0;       ///< Routes with lateness.

    [[nodiscard]] bool feasible() const { return overloaded == 0 && late == 0; }

    void replace(const Figures& before, const Figures& after) {
        cost += after.cost - before.cost;
        overload += after.overload - before.overload;
        lateness += after.lateness - before.lateness;
        waiting += after.waiting - before.waiting;
        duration += after.duration - before.duration;
        overloaded += after.overloaded - before.overloaded;
        late += after.late - before.late;
    }
};

/// Stricter than the evaluator, so that it agrees with whatever a search calls feasible.
inline constexpr double searchTolerance = feasibilityTolerance / 2;

/// Of a route with at least one stop. `timing` is all zero unless the space is timed.
[[nodiscard]] inline Figures figuresOf(const SearchSpace& space, const VehicleType& vehicle,
                                       double length, double load, double service,
                                       const TimeSegment<double>& timing) {
    const auto above = [](double value, double limit) {
        return value > limit + searchTolerance ? value - limit : 0;
    };
    Figures figures;
    figures.cost = vehicle.fixedCost + vehicle.costPerDistance * length;
    figures.overload = above(load, vehicle.capacity);
    figures.waiting = timing.waiting();
    figures.duration = space.timed() ? timing.duration()
                                     : length * space.instance().travel.timePerDistance + service;
    figures.lateness = above(timing.warp, 0) + above(figures.duration, vehicle.maxDuration);
    figures.overloaded = figures.overload > 0 ? 1 : 0;
    figures.late = figures.lateness > 0 ? 1 : 0;
    return figures;
}

} // namespace paretour
