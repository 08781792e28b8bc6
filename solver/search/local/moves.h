#pragma once

#include "solver/search/local/working_plan.h"

/// The classical moves, written as splices. Each gives nothing where it does not exist or would
/// change nothing.
namespace paretour {

/// The `countA` stops after one spot change places with the `countB` after another, on one route or
/// two. With a count of 0, it is a relocation.
[[nodiscard]] inline std::optional<Move> exchangeAfter(const WorkingPlan& plan, Spot a, int countA,
                                                       Spot b, int countB) {
    if (a.route == b.route && a.position > b.position) {
        std::swap(a, b);
        std::swap(countA, countB);
    }
    const Slice boneA{a.route, a.position + 1, a.position + countA};
    const Slice boneB{b.route, b.position + 1, b.position + countB};
    const Slice restA{a.route, boneA.last + 1, plan.size(a.route)};
    const Slice restB{b.route, boneB.last + 1, plan.size(b.route)};
    if (boneA.last > restA.last || boneB.last > restB.last || countA + countB == 0) {
        return std::nullopt;
    }
    const Slice headA{a.route, 1, a.position};
    if (a.route != b.route) {
        return Move{2,
                    {Splice{a.route, {headA, boneB, restA}},
                     Splice{b.route, {Slice{b.route, 1, b.position}, boneA, restB}}}};
    }
    const Slice between{a.route, boneA.last + 1, b.position};
    if (boneA.last > b.position || (between.empty() && (countA == 0 || countB == 0))) {
        return std::nullopt;
    }
    return Move{1, {Splice{a.route, {headA, boneB, between, boneA, restB}}}};
}

/// Two routes exchange all that follows the spots (2-opt*).
[[nodiscard]] inline std::optional<Move> swapTails(const WorkingPlan& plan, Spot a, Spot b) {
    if (a.route == b.route) {
        return std::nullopt;
    }
    return exchangeAfter(plan, a, plan.size(a.route) - a.position, b,
                         plan.size(b.route) - b.position);
}

/// One route gets the beginnings of both and the other the ends, with one of each reversed.
[[nodiscard]] inline std::optional<Move> crossTails(const WorkingPlan& plan, Spot a, Spot b) {
    const Slice headB{b.route, 1, b.position, true};
    const Slice tailA{a.route, a.position + 1, plan.size(a.route), true};
    if (a.route == b.route || (headB.empty() && tailA.empty())) {
        return std::nullopt;
    }
    return Move{2,
                {Splice{a.route, {Slice{a.route, 1, a.position}, headB}},
                 Splice{b.route, {tailA, Slice{b.route, b.position + 1, plan.size(b.route)}}}}};
}

/// Reverses the stops between two spots of one route (2-opt).
[[nodiscard]] inline std::optional<Move> reverseBetween(const WorkingPlan& plan, Spot a, Spot b) {
    const int first = std::min(a.position, b.position) + 1;
    const int last = std::max(a.position, b.position);
    if (a.route != b.route || last <= first) {
        return std::nullopt;
    }
    return Move{1,
                {Splice{a.route,
                        {Slice{a.route, 1, first - 1}, Slice{a.route, first, last, true},
                         Slice{a.route, last + 1, plan.size(a.route)}}}}};
}

[[nodiscard]] inline Spot spotBefore(const WorkingPlan& plan, int stop) {
    const Spot spot = plan.spotOf(stop);
    return {spot.route, spot.position - 1};
}

/// The stop's route without it.
[[nodiscard]] inline Splice removalOf(const WorkingPlan& plan, int stop) {
    const auto [route, position] = plan.spotOf(stop);
    return {route, {Slice{route, 1, position - 1}, Slice{route, position + 1, plan.size(route)}}};
}

/// The route with `stop` after `position`, and without the stop at position `dropped` unless that
/// is 0.
[[nodiscard]] inline Splice insertionOf(const WorkingPlan& plan, int stop, Spot spot,
                                        int dropped = 0) {
    const auto [route, position] = spot;
    const int size = plan.size(route);
    if (dropped > position) {
        return {route,
                {Slice{route, 1, position}, Slice::of(stop),
                 Slice{route, position + 1, dropped - 1}, Slice{route, dropped + 1, size}}};
    }
    return {route,
            {Slice{route, 1, dropped - 1}, Slice{route, dropped + 1, position}, Slice::of(stop),
             Slice{route, position + 1, size}}};
}

struct Placement {
    Splice splice;
    RouteValue value;
};

/// Where a stop of another route, or of none, makes this route least late and then shortest.
/// `dropped` is as above.
[[nodiscard]] Placement bestPlacement(const WorkingPlan& plan, int stop, int route,
                                      int dropped = 0);

/// The stop leaves its route for its best place in another.
[[nodiscard]] inline Move relocationOf(const WorkingPlan& plan, int stop, int route) {
    return {2, {removalOf(plan, stop), bestPlacement(plan, stop, route).splice}};
}

} // namespace paretour
