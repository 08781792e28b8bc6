#include "solver/rules/unserved.h"

#include "solver/model/locks.h"
#include "solver/rules/route_rules.h"
#include "solver/text/lists.h"
#include "solver/text/quantities.h"

#include <fmt/format.h>

#include <map>

namespace paretour {
namespace {

bool carries(const VehicleType& type, const Node& stop) {
    return type.count > 0 && !exceedsCapacity(type, RouteTotals::of(stop));
}

Unserved unservedForTime(const Instance& instance, int stop, const VehicleType& type,
                         const Violation& fault) {
    const auto [actual, limit] = formatTimesApart(instance.units, fault.actual, fault.limit);
    switch (fault.kind) {
    case ViolationKind::Late:
        return {stop, UnservedCause::Window,
                fmt::format(
                    "its window closes at {}, and no vehicle that can hold it gets there before {}",
                    limit, actual)};
    case ViolationKind::TooLong:
        return {stop, UnservedCause::TooFar,
                fmt::format("a trip to it alone takes {}, and a route may take {}", actual, limit)};
    case ViolationKind::LateStart:
        return {stop, UnservedCause::TooFar,
                fmt::format("the shift starts at {}, after the depot closes at {}", actual, limit)};
    default: break;
    }
    const double opens = instance.nodes[stop].window.opens;
    const double delay =
        opens - instance.departureWindow(type).opens - instance.travelTime(type.depot, stop, type);
    const std::string ending =
        fmt::format("a trip to it alone ends at {}, and a route must end by {}", actual, limit);
    if (fault.actual - delay <= fault.limit) {
        return {stop, UnservedCause::Window,
                fmt::format("its window opens at {}, so {}", formatTime(instance.units, opens),
                            ending)};
    }
    return {stop, UnservedCause::TooFar, ending};
}

/// The shortest times between depots and stops, allowing ways through other stops, whose service
/// times then count. They bound a visit from below even without the triangle inequality.
class QuickestWays {
public:
    explicit QuickestWays(const RouteRules& rules) : rules_(&rules), instance_(&rules.instance()) {}

    /// Whether every route of this vehicle type that serves the stop breaks a time limit.
    bool ruleOut(int type, int stop) {
        const VehicleType& vehicle = instance_->fleet[type];
        const double there = times(rules_->legs(type), vehicle.depot, true)[stop];
        const double back =
            vehicle.open ? 0 : times(rules_->legs(type), vehicle.endDepot, false)[stop];
        RouteSummary trip{rules_->totals(stop), {}};
        if (rules_->timed()) {
            trip.timing = rules_->departure(type)
                              .join(there, rules_->timing(stop))
                              .join(back, rules_->finish(type));
        } else {
            // Without windows, only the sum of the times counts.
            trip.totals.service += there + back;
        }
        return rules_->termsOf(vehicle, trip).excess[TimeLimit] > feasibilityTolerance;
    }

private:
    /// Returns the shortest times from or to the depot, by Dijkstra's algorithm for dense graphs.
    const std::vector<double>& times(const Legs& legs, int depot, bool outwards) {
        std::vector<double>& least = known_[{&legs, depot, outwards}];
        if (!least.empty()) {
            return least;
        }
        least.assign(instance_->nodes.size(), unlimited);
        least[depot] = 0;
        std::vector<int> open(instance_->stops().begin(), instance_->stops().end());
        for (int from = depot; !open.empty(); std::erase(open, from)) {
            for (const int to : open) {
                const double leg = outwards ? legs.travelTime(from, to) : legs.travelTime(to, from);
                least[to] = std::min(least[to], least[from] + instance_->nodes[from].service + leg);
            }
            from = std::ranges::min(open, {}, [&](int node) { return least[node]; });
        }
        return least;
    }

    const RouteRules* rules_;
    const Instance* instance_;
    std::map<std::tuple<const Legs*, int, bool>, std::vector<double>> known_;
};

/// A used route that may get more stops.
struct ExtensibleRoute {
    const VehicleType* vehicle = nullptr;
    RouteTotals totals;

    [[nodiscard]] double room() const { return spareLoad(*vehicle, totals.load); }
};

/// Returns the routes that are not locked whole, the one with the most room for load first.
std::vector<ExtensibleRoute> extensibleRoutesOf(const RouteRules& rules, const Plan& plan) {
    const Instance& instance = rules.instance();
    std::vector<ExtensibleRoute> routes;
    for (int index = 0; index < plan.routeCount(); ++index) {
        const Route& route = plan.routes[index];
        const auto lock = std::ranges::find(instance.locks, index, &Lock::route);
        if (!route.stops.empty() && (lock == instance.locks.end() || !lock->whole)) {
            routes.push_back(
                {&instance.fleet[route.type], rules.summaryOf(route.type, route.stops).totals});
        }
    }
    std::ranges::sort(routes, std::greater{}, &ExtensibleRoute::room);
    return routes;
}

/// Says which limit keeps the stop out of all these routes. The stop must be servable on its own.
Unserved whyNoRouteTakes(const RouteRules& rules, std::span<const ExtensibleRoute> routes,
                         int stop) {
    const RouteTotals& own = rules.totals(stop);
    if (excessOver(routes.empty() ? 0 : std::max(0.0, routes.front().room()), own.load) > 0) {
        return {stop, UnservedCause::NoRoom,
                fmt::format("the fleet is too small: no route has room for its {}",
                            formatLoad(rules.instance().units, own.load))};
    }
    const auto isFull = [&](const ExtensibleRoute& route) {
        return exceedsCapacity(*route.vehicle, route.totals + own);
    };
    if (!routes.empty() && std::ranges::all_of(routes, isFull)) {
        return {stop, UnservedCause::MaxStops,
                "the fleet is too small: every route with room for it has as many stops as it may"};
    }
    return {stop, UnservedCause::NoTime,
            "the fleet is too small: no route with room for it has the time"};
}

} // namespace

std::optional<Unserved> whyUnservableAlone(const RouteRules& rules, int stop) {
    const Instance& instance = rules.instance();
    const Node& node = instance.nodes[stop];
    std::optional<Violation> nearestMiss;
    int nearestType = 0;
    for (int type = 0; type < instance.typeCount(); ++type) {
        if (!carries(instance.fleet[type], node)) {
            continue;
        }
        const Route route{type, {stop}};
        if (rules.termsOf(instance.fleet[type], rules.summaryOf(type, route.stops)).feasible()) {
            return std::nullopt;
        }
        // The evaluator supplies the numbers for the message. Its tolerance is a little wider.
        const std::vector<Violation> faults =
            violationsOf(instance, route, scheduleOf(instance, route));
        if (faults.empty()) {
            return std::nullopt;
        }
        const Violation& fault = faults.front();
        if (!nearestMiss || fault.actual - fault.limit < nearestMiss->actual - nearestMiss->limit) {
            nearestMiss = fault;
            nearestType = type;
        }
    }
    if (nearestMiss) {
        return unservedForTime(instance, stop, instance.fleet[nearestType], *nearestMiss);
    }
    return Unserved{stop, UnservedCause::TooHeavy,
                    instance.vehicleLimit() == 0
                        ? "the fleet has no vehicles"
                        : fmt::format("it needs {}, and the largest vehicle holds {}",
                                      formatLoad(instance.units, node.demand),
                                      formatLoad(instance.units, instance.largestCapacity()))};
}

std::vector<Unserved> impossibleStops(const Instance& instance) {
    // The shortest times cost too much on the largest instances. There a stop that an indirect way
    // might reach in time is left for the search to try.
    constexpr int mostNodesForWays = 5000;
    const RouteRules rules(instance);
    QuickestWays ways(rules);
    std::vector<Unserved> impossible;
    for (const int stop : instance.stops()) {
        const auto rulesOut = [&](int type) {
            return !carries(instance.fleet[type], instance.nodes[stop]) ||
                   directIsQuickest(instance.travel) ||
                   (instance.nodeCount() <= mostNodesForWays && ways.ruleOut(type, stop));
        };
        if (std::optional<Unserved> alone = whyUnservableAlone(rules, stop);
            alone && std::ranges::all_of(std::views::iota(0, instance.typeCount()), rulesOut)) {
            impossible.push_back(std::move(*alone));
        }
    }
    return impossible;
}

std::vector<Unserved> unservedBy(const Instance& instance, const EvaluatedPlan& plan) {
    std::vector<Unserved> unserved;
    if (plan.evaluation.unserved == 0) {
        return unserved;
    }
    const RouteRules rules(instance);
    const std::vector<ExtensibleRoute> routes = extensibleRoutesOf(rules, plan.plan);
    for (const Violation& violation : plan.evaluation.violations) {
        if (violation.kind != ViolationKind::MissingStop) {
            continue;
        }
        const int stop = *violation.node;
        if (std::optional<Unserved> alone = whyUnservableAlone(rules, stop)) {
            unserved.push_back(std::move(*alone));
        } else if (plan.origin != Origin::Search) {
            unserved.push_back(
                {stop, UnservedCause::NotPlanned, "this plan has it on no route yet"});
        } else {
            unserved.push_back(whyNoRouteTakes(rules, routes, stop));
        }
    }
    return unserved;
}

std::string describe(const Instance& instance, std::span<const Unserved> stops,
                     std::string_view verdict, std::size_t most) {
    std::string text = fmt::format("{} {}", counted(std::ssize(stops), "stop"), verdict);
    for (const Unserved& unserved : stops | std::views::take(most)) {
        text += "\n  " + describe(instance, unserved);
    }
    return stops.size() > most ? fmt::format("{}\n  and {} more", text, stops.size() - most) : text;
}

std::string describe(const Instance& instance, const Unserved& unserved) {
    return fmt::format("stop {}: {}", instance.nodes[unserved.stop].label(), unserved.reason);
}

} // namespace paretour
