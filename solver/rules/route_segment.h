#pragma once

#include "solver/rules/route_rules.h"

namespace paretour {

/// A run of consecutive stops without depots, summed up so that two runs join in constant time
/// (Vidal, Crainic, Gendreau and Prins, 2014). A default segment has no stops. It is measured
/// on the common legs, so a method that is built on it does not keep Rule::Profiles.
struct RouteSegment {
    int first = nowhere;
    int last = nowhere;
    RouteTotals totals;
    DurationSegment<double> timing; ///< Meaningless unless RouteRules::timed().

    [[nodiscard]] static RouteSegment of(const RouteRules& rules, int stop) {
        return {stop, stop, rules.totals(stop), rules.timing(stop)};
    }
    [[nodiscard]] static RouteSegment of(const RouteRules& rules, std::span<const int> stops) {
        RouteSegment segment;
        for (const int stop : stops) {
            segment.append(rules, of(rules, stop));
        }
        return segment;
    }

    [[nodiscard]] bool empty() const { return totals.stops == 0; }

    /// Extends this segment by the leg to `next`, and by `next` itself.
    void append(const RouteRules& rules, RouteSegment next) {
        if (empty()) {
            *this = next;
        } else if (!next.empty()) {
            const double leg = rules.legs().distance(last, next.first);
            if (rules.timed()) {
                timing = timing.join(rules.legs().travelTime(last, next.first, leg), next.timing);
            }
            last = next.last;
            next.totals.length += leg;
            totals = totals + next.totals;
        }
    }
    [[nodiscard]] RouteSegment join(const RouteRules& rules, const RouteSegment& next) const {
        RouteSegment joined = *this;
        joined.append(rules, next);
        return joined;
    }

    /// Whether this segment makes every route of the vehicle infeasible that contains it.
    [[nodiscard]] bool rulesOut(const VehicleType& vehicle) const {
        return excessOver(0, timing.timeWarp) > 0 || exceedsCapacity(vehicle, totals);
    }

    /// Returns the value of the route on which a vehicle of this type serves just these stops.
    [[nodiscard]] RouteValue asRoute(const RouteRules& rules, int type) const {
        if (empty()) {
            return {};
        }
        const Legs& legs = rules.legs();
        const VehicleType& vehicle = rules.instance().fleet[type];
        const double out = legs.distance(vehicle.depot, first);
        const double back = legs.distance(last, endOf(vehicle));
        RouteSummary route{totals, {}};
        route.totals.length = out + totals.length + back;
        if (rules.timed()) {
            route.timing =
                rules.departure(type)
                    .join(legs.travelTime(vehicle.depot, first, out), timing)
                    .join(legs.travelTime(last, endOf(vehicle), back), rules.finish(type));
        }
        return rules.valueOf(vehicle, route);
    }
};

} // namespace paretour
