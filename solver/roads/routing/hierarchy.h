#pragma once

#include "solver/roads/routing/turn_graph.h"

namespace paretour::routing {

enum class Sense : std::uint8_t { Forward, Backward };

[[nodiscard]] constexpr Sense opposite(Sense sense) {
    return sense == Sense::Forward ? Sense::Backward : Sense::Forward;
}

/// A contraction hierarchy (Geisberger, Sanders, Schultes and Delling, 2008) of a TurnGraph. Its
/// vertices are numbered by rank. Between any two, some cheapest way first climbs and then
/// descends.
struct Hierarchy {
    static constexpr int noMiddle = -1;

    struct Arc {
        TravelCost cost;
        int higher = 0;
        int middle = noMiddle; ///< The vertex that a shortcut skips. It is lower than both ends.
    };

    std::vector<int> ranks; ///< For each vertex of the TurnGraph.
    /// For each rank, a row of the arcs to higher ranks and a row of those from higher ranks. A row
    /// is sorted by `higher`.
    Rows<Arc> arcs;

    [[nodiscard]] int size() const { return static_cast<int>(ranks.size()); }
    [[nodiscard]] std::span<const Arc> arcsAt(int rank, Sense sense) const {
        return arcs[2 * rank + static_cast<int>(sense)];
    }
    /// Returns null if there is no such arc.
    [[nodiscard]] const Arc* arcBetween(int from, int to) const;

    /// Returns a path of ranks with its shortcuts replaced by what they skip. The result is empty
    /// if it would be longer than any path can be, which only damaged data can cause.
    [[nodiscard]] std::vector<int> unpacked(std::span<const int> path) const;
    /// Marks the arcs that the marked shortcuts consist of, and so on. There is a mark for each
    /// arc.
    void markSkippedArcs(std::vector<bool>& marks) const;

    void write(ByteWriter& writer) const;
    /// Throws DamagedData.
    [[nodiscard]] static Hierarchy read(ByteReader& reader, int vertexCount);
};

/// The result does not depend on the number of threads. Throws Cancelled.
[[nodiscard]] Hierarchy contract(const TurnGraph& graph, int threads, const Progress& progress);

} // namespace paretour::routing
