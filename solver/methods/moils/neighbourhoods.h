#pragma once

#include "solver/search/local/moves.h"

namespace paretour::moils {

struct Neighbourhood {
    enum class Kind : std::uint8_t { Exchange, Parallel, Cross, Reverse };

    bool betweenRoutes = false;
    Kind kind = Kind::Exchange;
    int given = 0; ///< An exchange swaps `given` stops after `a` for `taken` stops after `b`.
    int taken = 0;

    /// Whether swapping the two positions gives the same move.
    [[nodiscard]] constexpr bool isSymmetric() const {
        return given == taken && kind != Kind::Cross;
    }

    [[nodiscard]] std::optional<Move> moveAt(const LocalSearchPlan& plan, RoutePosition a,
                                             RoutePosition b) const {
        switch (kind) {
        case Kind::Exchange: return exchangeAfter(plan, a, given, b, taken);
        case Kind::Parallel: return swapTails(plan, a, b);
        case Kind::Cross: return crossTails(plan, a, b);
        case Kind::Reverse: return reverseBetween(plan, a, b);
        }
        return std::nullopt;
    }
};

/// The paper's eight neighbourhoods between routes come first, then its five within a route.
inline constexpr int betweenCount = 8;
inline constexpr auto neighbourhoods = [] {
    using enum Neighbourhood::Kind;
    return std::to_array<Neighbourhood>({{true, Exchange, 1, 1},
                                         {true, Exchange, 2, 1},
                                         {true, Exchange, 2, 2},
                                         {true, Exchange, 1, 0},
                                         {true, Exchange, 2, 0},
                                         {true, Exchange, 3, 0},
                                         {true, Parallel},
                                         {true, Cross},
                                         {false, Exchange, 1, 1},
                                         {false, Exchange, 1, 0},
                                         {false, Exchange, 2, 0},
                                         {false, Exchange, 3, 0},
                                         {false, Reverse}});
}();

/// Calls `visit(move, effect)` for each feasible move between `from` and a position in `other`.
template <typename Visit>
void forEachMove(const LocalSearchPlan& plan, const Neighbourhood& neighbourhood,
                 RoutePosition from, int other, Visit visit) {
    const int first = neighbourhood.isSymmetric() && other == from.route ? from.position + 1 : 0;
    for (int position = first; position <= plan.size(other); ++position) {
        if (const auto move = neighbourhood.moveAt(plan, from, {other, position})) {
            if (const std::optional<MoveEffect> effect = plan.feasibleEffect(*move)) {
                visit(*move, *effect);
            }
        }
    }
}

} // namespace paretour::moils
