#include "solver/roads/routing/anchor.h"

namespace paretour::routing {

TravelCost costWithinEdge(const TurnGraph& graph, const EdgePosition& from,
                          const EdgePosition& to) {
    if (from.edge != to.edge || to.along < from.along) {
        return TravelCost::infinite();
    }
    // Rounding each position, and not their difference, makes the parts add up to the whole.
    const auto part = [&](std::uint64_t whole) {
        return whole * to.along / EdgePosition::end - whole * from.along / EdgePosition::end;
    };
    const TravelCost& whole = graph.edgeCosts[from.edge];
    return {part(whole.weight), static_cast<std::uint32_t>(part(whole.decimetres)),
            static_cast<std::uint32_t>(part(whole.centiseconds))};
}

std::vector<Seed> departuresFrom(const TurnGraph& graph, const Anchor& anchor) {
    std::vector<Seed> seeds;
    for (const EdgePosition& position : anchor) {
        const TravelCost rest = costWithinEdge(graph, position, {position.edge, EdgePosition::end});
        for (const Turn& turn : graph.turns[position.edge]) {
            seeds.push_back({turn.to, rest + turn.cost, position});
        }
    }
    return seeds;
}

std::vector<Seed> arrivalsAt(const TurnGraph& graph, const Anchor& anchor) {
    std::vector<Seed> seeds;
    for (const EdgePosition& position : anchor) {
        for (const int vertex : graph.verticesOf(position.edge)) {
            seeds.push_back(
                {vertex, costWithinEdge(graph, {position.edge, 0}, position), position});
        }
    }
    return seeds;
}

} // namespace paretour::routing
