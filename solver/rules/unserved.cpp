#include "solver/rules/unserved.h"

#include "solver/model/locks.h"
#include "solver/text/lists.h"
#include "solver/text/quantities.h"

#include <fmt/format.h>

#include <map>

namespace paretour {
namespace {

bool carries(const VehicleType& type, const Node& stop) {
    return type.count > 0 && stop.demand <= type.capacity + feasibilityTolerance;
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
        opens - instance.departureWindow(type).opens - instance.travelTime(type.depot, stop);
    const std::string ending =
        fmt::format("a trip to it alone ends at {}, and a route must end by {}", actual, limit);
    if (fault.actual - delay <= fault.limit) {
        return {stop, UnservedCause::Window,
                fmt::format("its window opens at {}, so {}", formatTime(instance.units, opens),
                            ending)};
    }
    return {stop, UnservedCause::TooFar, ending};
}

/// The least times between a depot and every node, by any way, with the service on that way.
class QuickestWays {
public:
    explicit QuickestWays(const Instance& instance) : instance_(&instance) {}

    /// Whether the times rule the stop out for this type, whatever else it serves.
    bool ruleOut(const VehicleType& type, int stop) {
        const Node& node = instance_->nodes[stop];
        const double there = times(type.depot, true)[stop];
        const double back = type.open ? 0 : times(type.endDepot, false)[stop];
        const TimeWindow leaving = instance_->departureWindow(type);
        const double start = std::max(leaving.opens + there, node.window.opens);
        return std::max({leaving.opens - leaving.closes, start - node.window.closes,
                         start + node.service + back - instance_->finishWindow(type).closes,
                         there + node.service + back - type.maxDuration}) > feasibilityTolerance;
    }

private:
    /// Dijkstra's algorithm, in the form for complete graphs.
    const std::vector<double>& times(int depot, bool outwards) {
        std::vector<double>& least = known_[{depot, outwards}];
        if (!least.empty()) {
            return least;
        }
        least.assign(instance_->nodes.size(), unlimited);
        least[depot] = 0;
        std::vector<int> open(instance_->stops().begin(), instance_->stops().end());
        for (int from = depot; !open.empty(); std::erase(open, from)) {
            for (const int to : open) {
                const double leg =
                    outwards ? instance_->travelTime(from, to) : instance_->travelTime(to, from);
                least[to] = std::min(least[to], least[from] + instance_->nodes[from].service + leg);
            }
            from = std::ranges::min(open, {}, [&](int node) { return least[node]; });
        }
        return least;
    }

    const Instance* instance_;
    std::map<std::pair<int, bool>, std::vector<double>> known_;
};

} // namespace

std::optional<Unserved> whyUnservableAlone(const Instance& instance, int stop) {
    const Node& node = instance.nodes[stop];
    std::optional<Violation> nearestMiss;
    int nearestType = 0;
    for (int type = 0; type < instance.typeCount(); ++type) {
        if (!carries(instance.fleet[type], node)) {
            continue;
        }
        const Route route{type, {stop}};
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
    // Looking for a quicker way takes too long on the largest instances, where the search must find
    // out.
    constexpr int mostNodesForWays = 5000;
    QuickestWays ways(instance);
    std::vector<Unserved> impossible;
    for (const int stop : instance.stops()) {
        const auto rulesOut = [&](const VehicleType& type) {
            return !carries(type, instance.nodes[stop]) || directIsQuickest(instance.travel) ||
                   (instance.nodeCount() <= mostNodesForWays && ways.ruleOut(type, stop));
        };
        if (std::optional<Unserved> alone = whyUnservableAlone(instance, stop);
            alone && std::ranges::all_of(instance.fleet, rulesOut)) {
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
    double mostRoom = 0;
    for (int index = 0; index < plan.plan.routeCount(); ++index) {
        const Route& route = plan.plan.routes[index];
        const auto lock = std::ranges::find(instance.locks, index, &Lock::route);
        if (!route.stops.empty() && (lock == instance.locks.end() || !lock->whole)) {
            mostRoom = std::max(mostRoom, instance.fleet[route.type].capacity -
                                              scheduleOf(instance, route).load);
        }
    }
    for (const Violation& violation : plan.evaluation.violations) {
        if (violation.kind != ViolationKind::MissingStop) {
            continue;
        }
        const int stop = *violation.node;
        const double demand = instance.nodes[stop].demand;
        if (std::optional<Unserved> alone = whyUnservableAlone(instance, stop)) {
            unserved.push_back(std::move(*alone));
        } else if (plan.origin != Origin::Search) {
            unserved.push_back(
                {stop, UnservedCause::NotPlanned, "this plan has it on no route yet"});
        } else if (demand > mostRoom + feasibilityTolerance) {
            unserved.push_back({stop, UnservedCause::NoRoom,
                                fmt::format("the fleet is too small: no route has room for its {}",
                                            formatLoad(instance.units, demand))});
        } else {
            unserved.push_back({stop, UnservedCause::NoTime,
                                "the fleet is too small: no route with room for it has the time"});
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
