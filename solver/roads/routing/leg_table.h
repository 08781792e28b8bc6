#pragma once

#include "solver/model/matrix.h"
#include "solver/roads/routing/anchor.h"
#include "solver/roads/routing/prepared_roads.h"

namespace paretour::routing {

/// The cheapest legs between all pairs of some anchors. A pair without a leg has infinite values.
struct LegTable {
    Matrix kilometres;
    Matrix minutes;
    std::vector<bool> usedArcs; ///< For each arc of the hierarchy, whether a leg takes it.
};

/// Searches many-to-many with buckets (Knopp, Sanders, Schultes, Schulz and Wagner, 2007). The
/// result does not depend on the number of threads. Throws Cancelled.
[[nodiscard]] LegTable legTableOf(const PreparedRoads& roads, std::span<const Anchor> anchors,
                                  int threads, const Progress& progress);

/// Returns the costs from one anchor to all of them, by Dijkstra's algorithm without a hierarchy.
/// The tests and the benchmark hold the hierarchy against it.
[[nodiscard]] std::vector<TravelCost> costsByDijkstra(const TurnGraph& graph, const Anchor& from,
                                                      std::span<const Anchor> anchors);

} // namespace paretour::routing
