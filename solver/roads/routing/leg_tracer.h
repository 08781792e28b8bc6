#pragma once

#include "solver/roads/routing/prepared_roads.h"
#include "solver/roads/routing/upward_search.h"

namespace paretour::routing {

/// Finds the course of single legs, with the same searches that measure them.
class LegTracer {
public:
    /// The roads must outlive the tracer.
    explicit LegTracer(const PreparedRoads& roads);

    /// Returns the leg's longitudes and latitudes, or none if there is no leg.
    [[nodiscard]] std::vector<Point> trace(const Anchor& from, const Anchor& to);

private:
    [[nodiscard]] std::vector<Point>
    lineAlong(const EdgePosition& start, std::span<const int> ranks, const EdgePosition& end) const;

    const PreparedRoads* roads_;
    UpwardSearch search_;
    std::vector<int> edgeOfRank_;
};

} // namespace paretour::routing
