#pragma once

#include "solver/roads/routing/hierarchy.h"

namespace paretour::routing {

/// The graph while it is being contracted. A contracted vertex keeps its own links, but no other
/// vertex links to it any more.
struct RemainingGraph {
    struct Link {
        TravelCost cost;
        int other = 0;
        int middle = Hierarchy::noMiddle;
        int hops = 1; ///< The number of turns that it stands for.
    };

    std::vector<std::vector<Link>> outgoing;
    std::vector<std::vector<Link>> incoming;
};

struct Shortcut {
    int from = 0;
    RemainingGraph::Link link;
};

/// Finds the shortcuts that must replace a vertex. Each thread needs one of its own.
class alignas(64) WitnessSearch {
public:
    explicit WitnessSearch(const RemainingGraph& graph)
        : graph_(&graph), weights_(graph.outgoing.size(), unreached) {}

    /// Leaves out a shortcut only if it finds a strictly lighter way, a witness. That keeps every
    /// cheapest way whole when several vertices, no two of them neighbours, are contracted at once.
    [[nodiscard]] std::vector<Shortcut> shortcutsFor(int vertex);

private:
    static constexpr std::uint64_t unreached = UINT64_MAX;

    struct Target {
        int vertex;
        std::uint64_t weightToBeat;
        std::uint64_t horizon; ///< No witness has its last vertex but one this far away.
    };

    void search(int from, int avoided, int mostSettled);
    void reach(int vertex, std::uint64_t weight);

    const RemainingGraph* graph_;
    std::vector<std::uint64_t> weights_;
    std::vector<int> reached_;
    std::vector<std::uint64_t> queue_;
    std::vector<std::uint64_t> lightestEntries_;
    std::vector<Target> targets_;
};

} // namespace paretour::routing
