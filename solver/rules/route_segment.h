#pragma once

#include "solver/model/objective.h"
#include "solver/rules/cost_terms.h"

namespace paretour {

/// All that the objectives and limits need to know of a route. Zero for an unused vehicle.
struct RouteValue {
    CostTerms terms;
    double length = 0;
    double workload = 0;
    int stops = 0;
};

/// Some stops in a row, summed up so that two stretches join in constant time.
struct RouteSegment {
    int first = nowhere;
    int last = nowhere;
    int stops = 0;
    double length = 0;
    double load = 0;
    double service = 0;
    DurationSegment<double> timing; ///< Only in a timed space.

    [[nodiscard]] static RouteSegment of(const ProblemData& data, int stop) {
        const NodeData& nodeData = data.nodeData(stop);
        return {stop, stop, 1, 0, nodeData.demand, nodeData.service, data.timing(stop)};
    }

    [[nodiscard]] static RouteSegment of(const ProblemData& data, std::span<const int> stops) {
        RouteSegment segment;
        for (const int stop : stops) {
            segment.append(data, of(data, stop));
        }
        return segment;
    }

    void append(const ProblemData& data, const RouteSegment& next) {
        if (stops == 0) {
            *this = next;
        } else if (next.stops > 0) {
            const double leg = data.distance(last, next.first);
            if (data.timed()) {
                timing = timing.join(data.travelTime(last, next.first, leg), next.timing);
            }
            last = next.last;
            stops += next.stops;
            length += leg + next.length;
            load += next.load;
            service += next.service;
        }
    }

    [[nodiscard]] RouteSegment join(const ProblemData& data, const RouteSegment& next) const {
        RouteSegment joined = *this;
        joined.append(data, next);
        return joined;
    }

    /// As the whole route of a vehicle of this type.
    [[nodiscard]] RouteValue asRoute(const ProblemData& data, int type) const {
        if (stops == 0) {
            return {};
        }
        const VehicleType& vehicle = data.instance().fleet[type];
        const int end = endOf(vehicle);
        const double out = data.distance(vehicle.depot, first);
        const double back = data.distance(last, end);
        DurationSegment<double> whole;
        if (data.timed()) {
            whole = data.departure(type)
                        .join(data.travelTime(vehicle.depot, first, out), timing)
                        .join(data.travelTime(last, end, back), data.finish(type));
        }
        const double driven = out + length + back;
        const CostTerms terms = figuresOf(data, vehicle, driven, load, service, whole);
        return {terms, driven,
                workloadOf(data.instance().workload, driven, terms.duration, load, stops), stops};
    }
};

} // namespace paretour
