#pragma once

#include "solver/model/objective.h"
#include "solver/search/figures.h"

namespace paretour {

/// All that the objectives and limits need to know of a route. Zero for an unused vehicle.
struct RouteValue {
    Figures figures;
    double length = 0;
    double workload = 0;
    int stops = 0;
};

/// Some stops in a row, summed up so that two stretches join in constant time.
struct Stretch {
    int first = nowhere;
    int last = nowhere;
    int stops = 0;
    double length = 0;
    double load = 0;
    double service = 0;
    TimeSegment<double> timing; ///< Only in a timed space.

    [[nodiscard]] static Stretch of(const SearchSpace& space, int stop) {
        const Site& site = space.site(stop);
        return {stop, stop, 1, 0, site.demand, site.service, space.timing(stop)};
    }

    [[nodiscard]] static Stretch of(const SearchSpace& space, std::span<const int> stops) {
        Stretch stretch;
        for (const int stop : stops) {
            stretch.append(space, of(space, stop));
        }
        return stretch;
    }

    void append(const SearchSpace& space, const Stretch& next) {
        if (stops == 0) {
            *this = next;
        } else if (next.stops > 0) {
            const double leg = space.distance(last, next.first);
            if (space.timed()) {
                timing = timing.then(space.travelTime(last, next.first, leg), next.timing);
            }
            last = next.last;
            stops += next.stops;
            length += leg + next.length;
            load += next.load;
            service += next.service;
        }
    }

    [[nodiscard]] Stretch then(const SearchSpace& space, const Stretch& next) const {
        Stretch joined = *this;
        joined.append(space, next);
        return joined;
    }

    /// As the whole route of a vehicle of this type.
    [[nodiscard]] RouteValue asRoute(const SearchSpace& space, int type) const {
        if (stops == 0) {
            return {};
        }
        const VehicleType& vehicle = space.instance().fleet[type];
        const int end = endOf(vehicle);
        const double out = space.distance(vehicle.depot, first);
        const double back = space.distance(last, end);
        TimeSegment<double> whole;
        if (space.timed()) {
            whole = space.departure(type)
                        .then(space.travelTime(vehicle.depot, first, out), timing)
                        .then(space.travelTime(last, end, back), space.finish(type));
        }
        const double driven = out + length + back;
        const Figures figures = figuresOf(space, vehicle, driven, load, service, whole);
        return {figures, driven,
                workloadOf(space.instance().workload, driven, figures.duration, load, stops),
                stops};
    }
};

} // namespace paretour
