#pragma once

#include "solver/search/problem_data.h"

namespace paretour {

/// What a route adds to a plan. A plan's figures are the sums of its routes'.
struct CostTerms {
    double cost = 0;
    double overload = 0;
    double lateness = 0; ///< Time warp plus the time above the longest duration.
    double waiting = 0;
    double duration = 0;
    int overloaded = 0; ///< Routes with an overload.
    int late = 0;       ///< Routes with lateness.

    [[nodiscard]] bool feasible() const { return overloaded == 0 && late == 0; }

    void replace(const CostTerms& before, const CostTerms& after) {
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
[[nodiscard]] inline CostTerms figuresOf(const ProblemData& data, const VehicleType& vehicle,
                                         double length, double load, double service,
                                         const DurationSegment<double>& timing) {
    const auto above = [](double value, double limit) {
        return value > limit + searchTolerance ? value - limit : 0;
    };
    CostTerms terms;
    terms.cost = vehicle.fixedCost + vehicle.costPerDistance * length;
    terms.overload = above(load, vehicle.capacity);
    terms.waiting = timing.waiting();
    terms.duration = data.timed() ? timing.duration()
                                  : length * data.instance().travel.timePerDistance + service;
    terms.lateness = above(timing.timeWarp, 0) + above(terms.duration, vehicle.maxDuration);
    terms.overloaded = terms.overload > 0 ? 1 : 0;
    terms.late = terms.lateness > 0 ? 1 : 0;
    return terms;
}

} // namespace paretour
