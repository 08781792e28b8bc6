#pragma once

#include "solver/roads/routing/anchor.h"
#include "solver/roads/routing/hierarchy.h"

namespace paretour::routing {

/// A vertex that a search has settled.
struct SearchLabel {
    static constexpr int noParent = -1;

    TravelCost cost;
    int rank = 0;
    int parent = noParent; ///< An earlier label of the same search.
    int via = 0;           ///< The index of the arc from the parent, or else of the seed.
};

/// Dijkstra's search along the arcs that climb a hierarchy. Each thread needs one of its own.
class alignas(64) UpwardSearch {
public:
    explicit UpwardSearch(const Hierarchy& hierarchy)
        : hierarchy_(&hierarchy), slots_(hierarchy.size(), noSlot) {}

    /// Leaves out the vertices that are reached more cheaply from above (stall-on-demand), since no
    /// cheapest way climbs through those.
    [[nodiscard]] std::vector<SearchLabel> from(std::span<const Seed> seeds, Sense sense);

private:
    static constexpr int noSlot = -1;

    struct Reached {
        SearchLabel label;
        bool isSettled = false;
    };

    void reach(const SearchLabel& label);
    [[nodiscard]] bool isStalled(const SearchLabel& label, Sense sense) const;

    const Hierarchy* hierarchy_;
    std::vector<int> slots_; ///< For each rank, its place in `reached_`.
    std::vector<Reached> reached_;
    std::vector<std::pair<std::uint64_t, int>> queue_;
};

} // namespace paretour::routing
