#include "solver/methods/moead/injection.h"

#include "solver/methods/moead/learning_group.h"

namespace paretour::moead {
namespace {

/// A route keeps its beginning. It may go on through any middles, and then takes one of the ends.
struct Piece {
    Slice slice; ///< Unused for the pattern, which is piece 0.
    Stretch stretch;
    bool isEnd = false;
};

struct Pieces {
    std::vector<Slice> beginnings;
    std::vector<Piece> others;
};

Pieces cutAround(const WorkingPlan& plan, std::span<const int> pattern) {
    std::vector<std::pair<int, int>> cuts;
    for (const int stop : pattern) {
        cuts.emplace_back(plan.spotOf(stop).route, plan.spotOf(stop).position);
    }
    std::ranges::sort(cuts);
    Pieces pieces{{}, {{{}, Stretch::of(plan.space(), pattern), false}}};
    for (std::size_t index = 0; index < cuts.size(); ++index) {
        const auto [route, position] = cuts[index];
        if (index == 0 || cuts[index - 1].first != route) {
            pieces.beginnings.push_back({route, 1, position - 1});
        }
        const bool isEnd = index + 1 == cuts.size() || cuts[index + 1].first != route;
        const Slice slice{route, position + 1,
                          isEnd ? plan.size(route) : cuts[index + 1].second - 1};
        if (isEnd || !slice.empty()) {
            pieces.others.push_back({slice, plan.stretchOf(slice), isEnd});
        }
    }
    return pieces;
}

/// Some pieces in their new order.
struct Assembly {
    std::array<std::uint8_t, longestPattern + 1> order{};
    int count = 0;
    unsigned used = 0;
    int routesDone = 0;
    double valueDone = 0;
    Stretch open; ///< The route under way.
};

/// Depth first through all orders, but for those that are infeasible or too dear already.
std::optional<Assembly> bestAssembly(const WorkingPlan& plan, const Blend& blend,
                                     const Pieces& pieces, double bound) {
    const SearchSpace& space = plan.space();
    const auto routes = static_cast<int>(pieces.beginnings.size());
    const auto count = static_cast<int>(pieces.others.size());
    std::optional<Assembly> best;
    std::vector<Assembly> stack{{{}, 0, 0, 0, 0, plan.stretchOf(pieces.beginnings.front())}};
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
            next.open.append(space, piece.stretch);
            if (next.open.timing.warp > searchTolerance ||
                next.open.load > plan.vehicle(route).capacity + searchTolerance) {
                continue;
            }
            if (piece.isEnd) {
                const RouteValue value = next.open.asRoute(space, plan.path(route).type());
                next.valueDone += blend.of(value);
                if (!value.figures.feasible() || next.valueDone >= bound) {
                    continue;
                }
                if (++next.routesDone == routes) {
                    bound = next.valueDone;
                    best = next;
                    continue;
                }
                next.open = plan.stretchOf(pieces.beginnings[next.routesDone]);
            }
            stack.push_back(next);
        }
    }
    return best;
}

bool isPresent(const WorkingPlan& plan, std::span<const int> pattern) {
    return std::ranges::adjacent_find(pattern, [&](int stop, int next) {
               const Spot spot = plan.spotOf(stop);
               return plan.path(spot.route).node(spot.position + 1) != next;
           }) == pattern.end();
}

} // namespace

bool inject(WorkingPlan& plan, const Blend& blend, std::span<const int> pattern) {
    if (isPresent(plan, pattern)) {
        return false;
    }
    const Pieces pieces = cutAround(plan, pattern);
    double present = 0;
    for (const Slice& beginning : pieces.beginnings) {
        present += blend.of(plan.tally().of(beginning.route));
    }
    const std::optional<Assembly> best = bestAssembly(plan, blend, pieces, present * (1 - 1e-10));
    if (!best) {
        return false;
    }
    std::vector<std::vector<int>> routes;
    int next = 0;
    for (const Slice& beginning : pieces.beginnings) {
        std::vector<int>& stops = routes.emplace_back();
        plan.appendStops(beginning, stops);
        for (bool ended = false; !ended; ++next) {
            const Piece& piece = pieces.others[best->order[next]];
            if (best->order[next] == 0) {
                stops.insert(stops.end(), pattern.begin(), pattern.end());
            }
            plan.appendStops(piece.slice, stops);
            ended = piece.isEnd;
        }
    }
    for (std::size_t index = 0; index < routes.size(); ++index) {
        plan.rewrite(pieces.beginnings[index].route, routes[index]);
    }
    return true;
}

} // namespace paretour::moead
