#pragma once

#include "solver/search/local/local_search_plan.h"

/// The classical moves, written as splices. Each gives nothing where it does not exist or would
/// change nothing.
namespace paretour {

/// The `countA` stops after one spot change places with the `countB` after another, on one route or
/// two. With a count of 0, it is a relocation.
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

/// Two routes exchange all that follows the spots (2-opt*).
[[nodiscard]] inline std::optional<Move> swapTails(const LocalSearchPlan& plan, RoutePosition a,
                                                   RoutePosition b) {
    if (a.route == b.route) {
        return std::nullopt;
    }
    return exchangeAfter(plan, a, plan.size(a.route) - a.position, b,
                         plan.size(b.route) - b.position);
}

/// One route gets the beginnings of both and the other the ends, with one of each reversed.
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

/// Reverses the stops between two spots of one route (2-opt).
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

/// The stop's route without it.
[[nodiscard]] inline RouteProposal removalOf(const LocalSearchPlan& plan, int stop) {
    const auto [route, position] = plan.positionOf(stop);
    return {route,
            {StopRange{route, 1, position - 1}, StopRange{route, position + 1, plan.size(route)}}};
}

/// The route with `stop` after `position`, and without the stop at position `dropped` unless that
/// is 0.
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

/// Where a stop of another route, or of none, makes this route least late and then shortest.
/// `dropped` is as above.
[[nodiscard]] Placement bestPlacement(const LocalSearchPlan& plan, int stop, int route,
                                      int dropped = 0);

/// The stop leaves its route for its best place in another.
[[nodiscard]] inline Move relocationOf(const LocalSearchPlan& plan, int stop, int route) {
    return {2, {removalOf(plan, stop), bestPlacement(plan, stop, route).proposal}};
}

} // namespace paretour
