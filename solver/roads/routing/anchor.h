#pragma once

#include "solver/roads/routing/turn_graph.h"

namespace paretour::routing {

/// A position on an open edge.
struct EdgePosition {
    static constexpr int end = 1'000'000;

    int edge = 0;
    int along = 0; ///< From 0 at the edge's start to `end`, in proportion to the length.
};

/// Where a place's legs begin and end: on one edge in a one-way street, on two in a two-way street,
/// and on more at a junction.
using Anchor = std::vector<EdgePosition>;

/// A vertex at which a search starts, with the cost between it and a place.
struct Seed {
    int vertex = 0;
    TravelCost cost;
    EdgePosition position;
};

/// Returns the vertices that follow the anchor's edges. Starting from those lets a leg come round
/// to an earlier position on the edge where it began.
[[nodiscard]] std::vector<Seed> departuresFrom(const TurnGraph& graph, const Anchor& anchor);
[[nodiscard]] std::vector<Seed> arrivalsAt(const TurnGraph& graph, const Anchor& anchor);

/// Returns the cost of the leg that stays on one edge, which is infinite if there is none.
[[nodiscard]] TravelCost costWithinEdge(const TurnGraph& graph, const EdgePosition& from,
                                        const EdgePosition& to);

} // namespace paretour::routing
