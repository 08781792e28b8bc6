#pragma once

#include "solver/model/objective.h"
#include "solver/rules/cost_terms.h"
#include "solver/rules/duration_segment.h"
#include "solver/rules/legs.h"

namespace paretour {

/// A whole route, from its depot to its end, summed up.
struct RouteSummary {
    RouteTotals totals;
    DurationSegment<double> timing; ///< Zero unless RouteRules::timed().
};

/// Returns what a used vehicle costs on a route of this length.
[[nodiscard]] inline double routeCost(const VehicleType& vehicle, double length) {
    return vehicle.fixedCost + vehicle.costPerDistance * length;
}

/// An instance's rules in the form that searches use: a summary for each stop, and one function
/// from a joined summary to a route's cost and excess. evaluate() states the same rules
/// independently.
class RouteRules {
public:
    /// The instance must outlive this object. `tabulate` is for a search, which asks for legs
    /// often.
    explicit RouteRules(const Instance& instance, bool tabulate = false);

    [[nodiscard]] const Instance& instance() const { return *instance_; }
    /// The common legs serve for estimates. A route must be measured with the legs of its type.
    [[nodiscard]] const Legs& legs() const { return legs_; }
    [[nodiscard]] const Legs& legs(int type) const {
        return profileLegs_.empty() || !profileLegs_[type] ? legs_ : *profileLegs_[type];
    }
    /// Whether timing needs duration segments. Otherwise a duration follows from the totals alone.
    [[nodiscard]] bool timed() const { return timed_; }

    [[nodiscard]] const RouteTotals& totals(int stop) const { return totals_[stop]; }
    [[nodiscard]] const DurationSegment<double>& timing(int stop) const { return timings_[stop]; }
    /// These two segments begin and end every route of a vehicle type.
    [[nodiscard]] const DurationSegment<double>& departure(int type) const {
        return departures_[type];
    }
    [[nodiscard]] const DurationSegment<double>& finish(int type) const { return finishes_[type]; }

    /// Sums up the route on which a vehicle of this type visits the stops in order.
    template <std::ranges::bidirectional_range Stops>
    [[nodiscard]] RouteSummary summaryOf(int type, const Stops& stops) const {
        RouteSummary route;
        if (stops.empty()) {
            return route;
        }
        const VehicleType& vehicle = instance_->fleet[type];
        const Legs& legs = this->legs(type);
        const double lastLeg = legs.distance(stops.back(), endOf(vehicle));
        route.totals.length = lastLeg;
        route.timing = timed_ ? departure(type) : route.timing;
        int from = vehicle.depot;
        for (const int stop : stops) {
            const double leg = legs.distance(from, stop);
            route.totals = route.totals + totals(stop);
            route.totals.length += leg;
            if (timed_) {
                route.timing = route.timing.join(legs.travelTime(from, stop, leg), timing(stop));
            }
            from = stop;
        }
        if (timed_) {
            route.timing =
                route.timing.join(legs.travelTime(from, endOf(vehicle), lastLeg), finish(type));
        }
        return route;
    }

    [[nodiscard]] double durationOf(const RouteSummary& route) const {
        return timed_ ? route.timing.duration()
                      : route.totals.length * legs_.timePerDistance() + route.totals.service;
    }
    [[nodiscard]] double workloadOf(const RouteSummary& route) const {
        const RouteTotals& sums = route.totals;
        return paretour::workloadOf(instance_->workload, sums.length, durationOf(route), sums.load,
                                    sums.stops);
    }

    /// Returns a route's cost and its excess over each limit. Every search judges routes by this.
    [[nodiscard, gnu::always_inline]] CostTerms termsOf(const VehicleType& vehicle,
                                                        const RouteSummary& route) const {
        CostTerms terms;
        computeTerms(vehicle, route, terms);
        return terms;
    }
    /// This form writes in place. Copying terms that were only just computed stalls the processor.
    [[gnu::always_inline]] void computeTerms(const VehicleType& vehicle, const RouteSummary& route,
                                             CostTerms& terms) const {
        if (route.totals.stops == 0) {
            terms = {};
            return;
        }
        terms.cost = routeCost(vehicle, route.totals.length);
        terms.waiting = route.timing.waiting();
        terms.duration = durationOf(route);
        const PerLimit<double> used = usageOf(route.totals, terms.duration);
        const PerLimit<double> allowed = allowanceOf(vehicle);
        for (int limit = 0; limit < LimitCount; ++limit) {
            terms.excess[limit] = excessOver(allowed[limit], used[limit]) +
                                  (limit == TimeLimit ? excessOver(0, route.timing.timeWarp) : 0);
            terms.breaches[limit] = terms.excess[limit] > 0 ? 1 : 0;
        }
    }

    /// Returns the same terms, with the route's workload.
    [[nodiscard, gnu::always_inline]] RouteValue valueOf(const VehicleType& vehicle,
                                                         const RouteSummary& route) const {
        return {termsOf(vehicle, route), route.totals.length, workloadOf(route),
                route.totals.stops};
    }

private:
    const Instance* instance_;
    Legs legs_;
    std::vector<std::shared_ptr<const Legs>> profileLegs_; ///< By type; empty without profiles.
    std::vector<RouteTotals> totals_;
    std::vector<DurationSegment<double>> timings_;
    std::vector<DurationSegment<double>> departures_;
    std::vector<DurationSegment<double>> finishes_;
    bool timed_;
};

} // namespace paretour
