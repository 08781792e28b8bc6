#pragma once

#include "solver/roads/routing/road_network.h"
#include "solver/roads/routing/travel_cost.h"

namespace paretour::routing {

struct Turn {
    int to = 0;      ///< A vertex.
    TravelCost cost; ///< Of the turn alone.
};

/// The graph whose vertices are the edges of a road network, and whose arcs are the legal turns.
/// To be at a vertex is to stand at the start of its edge.
///
/// Vertex e is edge e. An edge in the middle of a restriction has a further vertex, a copy, for
/// each way of getting there that limits what may follow.
struct TurnGraph {
    std::vector<TravelCost> edgeCosts; ///< The weight is 0 for a closed edge, and for no other.
    std::vector<int> copiedEdges;      ///< The edge of each copy, in ascending order.
    Rows<Turn> turns;                  ///< From each vertex.

    [[nodiscard]] int edgeCount() const { return static_cast<int>(edgeCosts.size()); }
    [[nodiscard]] int vertexCount() const { return turns.size(); }
    [[nodiscard]] bool isOpen(int edge) const { return edgeCosts[edge].weight > 0; }
    [[nodiscard]] int edgeOf(int vertex) const {
        return vertex < edgeCount() ? vertex : copiedEdges[vertex - edgeCount()];
    }
    /// Returns the edge's own vertex and its copies.
    [[nodiscard]] std::vector<int> verticesOf(int edge) const;
};

[[nodiscard]] TurnGraph turnGraphOf(const RoadNetwork& network);

} // namespace paretour::routing
