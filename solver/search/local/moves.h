#pragma once

#include "solver/search/local/local_search_plan.h"

/// Builders of the classical moves. Those that return an optional give nothing if the move is
/// impossible or would change nothing.
namespace paretour {

/// Exchanges the `countA` stops after position `a` with the `countB` stops after `b`, within one
/// route or between two. If one count is 0, the move is a relocation.
[[nodiscard]] inline std::optional<Move> exchangeAfter(const LocalSearchPlan& plan, RoutePosition a,
                                                       int countA, RoutePosition b, int countB) {
    if (a.route == b.route && a.position > b.position) {
        std::swap(a, b);
        std::swap(countA, countB);
    }
    const StopRange boneA{a.route, a.position + 1, a.position + countA};
    const StopRange boneB{b.route, b.position + 1, b.position + countB};
    const StopRange restA{a.route, boneA.last + 1, plan.size(a.route)};
    const StopRange restB{b.route, boneB.last + 1, plan.size(b.route)};
    if (boneA.last > restA.last || boneB.last > restB.last || countA + countB == 0) {
        return std::nullopt;
    }
    const StopRange headA{a.route, 1, a.position};
    if (a.route != b.route) {
        return Move{2,
                    {RouteProposal{a.route, {headA, boneB, restA}},
                     RouteProposal{b.route, {StopRange{b.route, 1, b.position}, boneA, restB}}}};
    }
    const StopRange between{a.route, boneA.last + 1, b.position};
    if (boneA.last > b.position || (between.empty() && (countA == 0 || countB == 0))) {
        return std::nullopt;
    }
    return Move{1, {RouteProposal{a.route, {headA, boneB, between, boneA, restB}}}};
}

/// Exchanges the tails that follow `a` and `b` in two different routes (2-opt*).
[[nodiscard]] inline std::optional<Move> swapTails(const LocalSearchPlan& plan, RoutePosition a,
                                                   RoutePosition b) {
    if (a.route == b.route) {
        return std::nullopt;
    }
    return exchangeAfter(plan, a, plan.size(a.route) - a.position, b,
                         plan.size(b.route) - b.position);
}

/// The other 2-opt*: one route gets both heads and the other both tails, one of each reversed.
[[nodiscard]] inline std::optional<Move> crossTails(const LocalSearchPlan& plan, RoutePosition a,
                                                    RoutePosition b) {
    const StopRange headB{b.route, 1, b.position, true};
    const StopRange tailA{a.route, a.position + 1, plan.size(a.route), true};
    if (a.route == b.route || (headB.empty() && tailA.empty())) {
        return std::nullopt;
    }
    return Move{
        2,
        {RouteProposal{a.route, {StopRange{a.route, 1, a.position}, headB}},
         RouteProposal{b.route, {tailA, StopRange{b.route, b.position + 1, plan.size(b.route)}}}}};
}

/// Reverses the stops between two positions of one route (2-opt).
[[nodiscard]] inline std::optional<Move> reverseBetween(const LocalSearchPlan& plan,
                                                        RoutePosition a, RoutePosition b) {
    const int first = std::min(a.position, b.position) + 1;
    const int last = std::max(a.position, b.position);
    if (a.route != b.route || last <= first) {
        return std::nullopt;
    }
    return Move{
        1,
        {RouteProposal{a.route,
                       {StopRange{a.route, 1, first - 1}, StopRange{a.route, first, last, true},
                        StopRange{a.route, last + 1, plan.size(a.route)}}}}};
}

[[nodiscard]] inline RoutePosition positionBefore(const LocalSearchPlan& plan, int stop) {
    const RoutePosition spot = plan.positionOf(stop);
    return {spot.route, spot.position - 1};
}

/// Proposes the stop's route without the stop.
[[nodiscard]] inline RouteProposal removalOf(const LocalSearchPlan& plan, int stop) {
    const auto [route, position] = plan.positionOf(stop);
    return {route,
            {StopRange{route, 1, position - 1}, StopRange{route, position + 1, plan.size(route)}}};
}

/// Proposes the route with `stop` inserted after `spot`. If `dropped` is above 0, the stop at that
/// position is removed.
[[nodiscard]] inline RouteProposal insertionOf(const LocalSearchPlan& plan, int stop,
                                               RoutePosition spot, int dropped = 0) {
    const auto [route, position] = spot;
    const int size = plan.size(route);
    if (dropped > position) {
        return {route,
                {StopRange{route, 1, position}, StopRange::of(stop),
                 StopRange{route, position + 1, dropped - 1}, StopRange{route, dropped + 1, size}}};
    }
    return {route,
            {StopRange{route, 1, dropped - 1}, StopRange{route, dropped + 1, position},
             StopRange::of(stop), StopRange{route, position + 1, size}}};
}

struct Placement {
    RouteProposal proposal;
    RouteValue value;
};

/// Returns the insertion that makes the route least late, and then shortest. The stop must not be
/// on that route. `dropped` is as in insertionOf().
[[nodiscard]] Placement bestPlacement(const LocalSearchPlan& plan, int stop, int route,
                                      int dropped = 0);

/// Returns the move of a stop to its best position in another route.
[[nodiscard]] inline Move relocationOf(const LocalSearchPlan& plan, int stop, int route) {
    return {2, {removalOf(plan, stop), bestPlacement(plan, stop, route).proposal}};
}

} // namespace paretour
