#pragma once

#include "solver/search/local/moves.h"

namespace paretour::gvns {

/// The paper's neighbourhoods N1 to N5, in order.
enum class Kind : std::uint8_t { Reinsert, SwapAdjacent, SwapApart, Transfer, Exchange };

[[nodiscard]] constexpr bool joinsTwoRoutes(Kind kind) {
    return kind >= Kind::Transfer;
}

/// Calls `visit` with each move of the stop at a position, within its route for N1 to N3 and else
/// to the route `other`. Moves that overload a vehicle are left out.
template <typename Visit>
void forEachMove(const LocalSearchPlan& plan, Kind kind, RoutePosition at, int other, Visit visit) {
    const RoutePosition before{at.route, at.position - 1};
    const auto within = [&](int first, int last, int count) {
        for (int position = first; position <= last; ++position) {
            if (const auto move = exchangeAfter(plan, before, 1, {at.route, position}, count)) {
                visit(*move);
            }
        }
    };
    const int stop = plan.routeAt(at.route).node(at.position);
    const double demand = plan.data().nodeData(stop).demand;
    switch (kind) {
    case Kind::Reinsert: within(0, plan.size(at.route), 0); break;
    case Kind::SwapAdjacent: within(at.position, at.position, 1); break;
    case Kind::SwapApart: within(at.position + 1, plan.size(at.route) - 1, 1); break;
    case Kind::Transfer:
        if (plan.room(other) >= demand) {
            visit(relocationOf(plan, stop, other));
        }
        break;
    case Kind::Exchange:
        for (int position = 1; position <= plan.size(other); ++position) {
            const int partner = plan.routeAt(other).node(position);
            const double gap = demand - plan.data().nodeData(partner).demand;
            if (plan.room(other) >= gap && plan.room(at.route) >= -gap) {
                visit(Move{2,
                           {bestPlacement(plan, partner, at.route, at.position).proposal,
                            bestPlacement(plan, stop, other, position).proposal}});
            }
        }
        break;
    }
}

} // namespace paretour::gvns
