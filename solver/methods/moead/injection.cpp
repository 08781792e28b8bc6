#include "solver/methods/moead/injection.h"

#include "solver/methods/moead/learning_group.h"

namespace paretour::moead {
namespace {

/// The pattern, or a middle or end of a cut route. A new route is a beginning, middles and an end.
struct Piece {
    StopRange range; ///< Unused for the pattern, which is piece 0.
    RouteSegment segment;
    bool isEnd = false;
};

struct Pieces {
    std::vector<StopRange> beginnings;
    std::vector<Piece> others;
};

Pieces cutAround(const LocalSearchPlan& plan, std::span<const int> pattern) {
    std::vector<std::pair<int, int>> cuts;
    for (const int stop : pattern) {
        cuts.emplace_back(plan.positionOf(stop).route, plan.positionOf(stop).position);
    }
    std::ranges::sort(cuts);
    Pieces pieces{{}, {{{}, RouteSegment::of(plan.data(), pattern), false}}};
    for (std::size_t index = 0; index < cuts.size(); ++index) {
        const auto [route, position] = cuts[index];
        if (index == 0 || cuts[index - 1].first != route) {
            pieces.beginnings.push_back({route, 1, position - 1});
        }
        const bool isEnd = index + 1 == cuts.size() || cuts[index + 1].first != route;
        const StopRange range{route, position + 1,
                              isEnd ? plan.size(route) : cuts[index + 1].second - 1};
        if (isEnd || !range.empty()) {
            pieces.others.push_back({range, plan.segmentOf(range), isEnd});
        }
    }
    return pieces;
}

/// A partial solution: the pieces placed so far, in their new order.
struct Assembly {
    std::array<std::uint8_t, longestPattern + 1> order{};
    int count = 0;
    unsigned used = 0;
    int routesDone = 0;
    double valueDone = 0;
    RouteSegment open; ///< The route that is being built.
};

/// Searches all orders of the pieces depth first, pruning the infeasible and those above `bound`.
std::optional<Assembly> bestAssembly(const LocalSearchPlan& plan, const WeightedSum& weightedSum,
                                     const Pieces& pieces, double bound) {
    const ProblemData& data = plan.data();
    const auto routes = static_cast<int>(pieces.beginnings.size());
    const auto count = static_cast<int>(pieces.others.size());
    std::optional<Assembly> best;
    std::vector<Assembly> stack{{{}, 0, 0, 0, 0, plan.segmentOf(pieces.beginnings.front())}};
    while (!stack.empty()) {
        const Assembly from = stack.back();
        stack.pop_back();
        const int route = pieces.beginnings[from.routesDone].route;
        for (int index = 0; index < count; ++index) {
            const Piece& piece = pieces.others[index];
            const bool tooEarly =
                piece.isEnd && from.routesDone + 1 == routes && from.count + 1 < count;
            if ((from.used >> index & 1U) != 0 || tooEarly) {
                continue;
            }
            Assembly next = from;
            next.order[next.count++] = static_cast<std::uint8_t>(index);
            next.used |= 1U << index;
            next.open.append(data, piece.segment);
            if (next.open.rulesOut(plan.vehicle(route))) {
                continue;
            }
            if (piece.isEnd) {
                const RouteValue value = next.open.asRoute(data, plan.routeAt(route).type());
                next.valueDone += weightedSum.of(value);
                if (!value.terms.feasible() || next.valueDone >= bound) {
                    continue;
                }
                if (++next.routesDone == routes) {
                    bound = next.valueDone;
                    best = next;
                    continue;
                }
                next.open = plan.segmentOf(pieces.beginnings[next.routesDone]);
            }
            stack.push_back(next);
        }
    }
    return best;
}

bool isPresent(const LocalSearchPlan& plan, std::span<const int> pattern) {
    return std::ranges::adjacent_find(pattern, [&](int stop, int next) {
               const RoutePosition spot = plan.positionOf(stop);
               return plan.routeAt(spot.route).node(spot.position + 1) != next;
           }) == pattern.end();
}

} // namespace

bool inject(LocalSearchPlan& plan, const WeightedSum& weightedSum, std::span<const int> pattern) {
    if (isPresent(plan, pattern)) {
        return false;
    }
    const Pieces pieces = cutAround(plan, pattern);
    double present = 0;
    for (const StopRange& beginning : pieces.beginnings) {
        present += weightedSum.of(plan.tracker().of(beginning.route));
    }
    const std::optional<Assembly> best =
        bestAssembly(plan, weightedSum, pieces, present * (1 - 1e-10));
    if (!best) {
        return false;
    }
    std::vector<std::vector<int>> routes;
    int next = 0;
    for (const StopRange& beginning : pieces.beginnings) {
        std::vector<int>& stops = routes.emplace_back();
        plan.appendStops(beginning, stops);
        for (bool ended = false; !ended; ++next) {
            const Piece& piece = pieces.others[best->order[next]];
            if (best->order[next] == 0) {
                stops.insert(stops.end(), pattern.begin(), pattern.end());
            }
            plan.appendStops(piece.range, stops);
            ended = piece.isEnd;
        }
    }
    for (std::size_t index = 0; index < routes.size(); ++index) {
        plan.rewrite(pieces.beginnings[index].route, routes[index]);
    }
    return true;
}

} // namespace paretour::moead
