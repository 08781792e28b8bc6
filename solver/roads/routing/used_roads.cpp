#include "solver/roads/routing/used_roads.h"

namespace paretour::routing {
namespace {

constexpr int dropped = -1;

/// Returns the new number of each item that is kept, and `dropped` for the others.
std::vector<int> renumbering(const std::vector<bool>& isKept) {
    std::vector<int> numbers(isKept.size());
    int next = 0;
    for (std::size_t index = 0; index < isKept.size(); ++index) {
        numbers[index] = isKept[index] ? next++ : dropped;
    }
    return numbers;
}

/// Returns for each vertex whether its segment is anchored, follows an anchor, or has a used arc.
std::vector<bool> keptVertices(const PreparedRoads& roads, const std::vector<bool>& isAnchored,
                               const std::vector<bool>& usedArcs) {
    const TurnGraph& graph = roads.graph;
    const Rows<Hierarchy::Arc>& arcs = roads.hierarchy.arcs;
    std::vector<bool> isUsedRank(graph.vertexCount());
    for (int row = 0; row < arcs.size(); ++row) {
        for (const Hierarchy::Arc& arc : arcs[row]) {
            if (usedArcs[arcs.indexOf(arc)]) {
                isUsedRank[row / 2] = isUsedRank[arc.higher] = true;
            }
        }
    }
    std::vector<bool> isKeptSegment(roads.segments.size());
    for (int vertex = 0; vertex < graph.vertexCount(); ++vertex) {
        if (isAnchored[vertex] || isUsedRank[roads.hierarchy.ranks[vertex]]) {
            isKeptSegment[segmentOf(graph.edgeOf(vertex))] = true;
        }
        if (isAnchored[vertex]) {
            for (const Turn& turn : graph.turns[vertex]) {
                isKeptSegment[segmentOf(graph.edgeOf(turn.to))] = true;
            }
        }
    }
    std::vector<bool> isKept(graph.vertexCount());
    for (int vertex = 0; vertex < graph.vertexCount(); ++vertex) {
        isKept[vertex] = isKeptSegment[segmentOf(graph.edgeOf(vertex))];
    }
    return isKept;
}

Hierarchy hierarchyAmong(const Hierarchy& whole, const std::vector<bool>& isKept,
                         const std::vector<bool>& usedArcs) {
    std::vector<bool> isKeptRank(whole.size());
    for (int vertex = 0; vertex < whole.size(); ++vertex) {
        isKeptRank[whole.ranks[vertex]] = isKept[vertex];
    }
    const std::vector<int> ranks = renumbering(isKeptRank);
    Hierarchy part;
    for (const int rank : whole.ranks) {
        if (isKeptRank[rank]) {
            part.ranks.push_back(ranks[rank]);
        }
    }
    for (int row = 0; row < whole.arcs.size(); ++row) {
        if (!isKeptRank[row / 2]) {
            continue;
        }
        for (const Hierarchy::Arc& arc : whole.arcs[row]) {
            if (usedArcs[whole.arcs.indexOf(arc)]) {
                part.arcs.add({arc.cost, ranks[arc.higher],
                               arc.middle == Hierarchy::noMiddle ? arc.middle : ranks[arc.middle]});
            }
        }
        part.arcs.endRow();
    }
    return part;
}

} // namespace

UsedRoads usedPartOf(const PreparedRoads& roads, std::span<const Point> places,
                     std::span<const Anchor> anchors, const std::vector<bool>& usedArcs) {
    const TurnGraph& graph = roads.graph;
    std::vector<bool> isAnchored(graph.vertexCount());
    for (const Anchor& anchor : anchors) {
        for (const EdgePosition& position : anchor) {
            isAnchored[position.edge] = true;
        }
    }
    const std::vector<bool> isKept = keptVertices(roads, isAnchored, usedArcs);
    // Both edges of a segment are kept or neither, so the new numbers pair up like the old.
    const std::vector<int> numbers = renumbering(isKept);

    UsedRoads used{{}, {places.begin(), places.end()}, {anchors.begin(), anchors.end()}};
    PreparedRoads& part = used.roads;
    part.hierarchy = hierarchyAmong(roads.hierarchy, isKept, usedArcs);
    for (int vertex = 0; vertex < graph.vertexCount(); ++vertex) {
        if (!isKept[vertex]) {
            continue;
        }
        if (vertex >= graph.edgeCount()) {
            part.graph.copiedEdges.push_back(numbers[graph.edgeOf(vertex)]);
        } else {
            part.graph.edgeCosts.push_back(isAnchored[vertex] ? graph.edgeCosts[vertex]
                                                              : TravelCost());
            if (directionOf(vertex) == 0) {
                part.segments.push_back(roads.segments[segmentOf(vertex)]);
                part.shapes.addRow(roads.shapes[segmentOf(vertex)]);
            }
        }
        if (isAnchored[vertex]) {
            for (const Turn& turn : graph.turns[vertex]) {
                part.graph.turns.add({numbers[turn.to], turn.cost});
            }
        }
        part.graph.turns.endRow();
    }
    for (Anchor& anchor : used.anchors) {
        for (EdgePosition& position : anchor) {
            position.edge = numbers[position.edge];
        }
    }
    return used;
}

} // namespace paretour::routing
