#include "solver/roads/routing/leg_table.h"

#include <queue>

namespace paretour::routing {

std::vector<TravelCost> costsByDijkstra(const TurnGraph& graph, const Anchor& from,
                                        std::span<const Anchor> anchors) {
    using Entry = std::pair<std::uint64_t, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    std::vector<TravelCost> costs(graph.vertexCount(), TravelCost::infinite());
    const auto reach = [&](int vertex, const TravelCost& cost) {
        if (cost < costs[vertex]) {
            costs[vertex] = cost;
            queue.emplace(cost.weight, vertex);
        }
    };
    for (const Seed& seed : departuresFrom(graph, from)) {
        reach(seed.vertex, seed.cost);
    }
    while (!queue.empty()) {
        const auto [weight, vertex] = queue.top();
        queue.pop();
        if (weight == costs[vertex].weight) {
            const TravelCost atEnd = costs[vertex] + graph.edgeCosts[graph.edgeOf(vertex)];
            for (const Turn& turn : graph.turns[vertex]) {
                reach(turn.to, atEnd + turn.cost);
            }
        }
    }
    std::vector<TravelCost> legs(anchors.size(), TravelCost::infinite());
    for (std::size_t to = 0; to < anchors.size(); ++to) {
        for (const Seed& seed : arrivalsAt(graph, anchors[to])) {
            legs[to] = std::min(legs[to], costs[seed.vertex] + seed.cost);
            for (const EdgePosition& start : from) {
                legs[to] = std::min(legs[to], costWithinEdge(graph, start, seed.position));
            }
        }
    }
    return legs;
}

} // namespace paretour::routing
