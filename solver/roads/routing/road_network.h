#pragma once

#include "solver/model/errors.h"
#include "solver/roads/routing/profiles.h"
#include "solver/roads/routing/rows.h"

namespace paretour::routing {

/// The limits for the area that is prepared. They keep the memory to a few gigabytes.
inline constexpr int mostSegments = 3'000'000;
inline constexpr int mostMapNodes = 120'000'000;

inline constexpr GeoBox wholeWorld{-180, -90, 180, 90};

/// Thrown for an area that is beyond those limits.
class AreaTooLarge : public FileError {
public:
    using FileError::FileError;
};

/// A segment is the piece of a way between two junctions, and an edge is a segment in one
/// direction. Edge 2s follows the nodes of segment s, and edge 2s + 1 runs against them.
[[nodiscard]] constexpr int segmentOf(int edge) {
    return edge / 2;
}
[[nodiscard]] constexpr int directionOf(int edge) {
    return edge % 2;
}
[[nodiscard]] constexpr int reverseOf(int edge) {
    return edge ^ 1;
}

[[nodiscard]] inline double metresBetween(const Point& from, const Point& to) {
    return 1000 * measure(Metric::GreatCircle, from, to);
}

struct NetworkSegment {
    std::array<int, 2> junctions{};
    WayRules rules;
    double metres = 0;
    std::array<double, 2> seconds{}; ///< For each direction.
};

/// Forbids a sequence of edges, or, if it is mandatory, leaving the sequence after its first edge.
struct TurnRestriction {
    std::vector<int> edges;
    bool isMandatory = false;
};

/// The roads that one profile may use.
struct RoadNetwork {
    std::vector<NetworkSegment> segments;
    Rows<Point> shapes; ///< For each segment, two points or more.
    /// A junction is a node where ways meet or end, or a barrier.
    std::vector<NodeRules> junctions;
    std::vector<TurnRestriction> restrictions;
    TurnDelays delays;
    GeoBox bounds; ///< What the whole extract covers.

    [[nodiscard]] int startOf(int edge) const {
        return segments[segmentOf(edge)].junctions[directionOf(edge)];
    }
    [[nodiscard]] int endOf(int edge) const { return startOf(reverseOf(edge)); }
    [[nodiscard]] Access accessTo(int edge) const {
        return segments[segmentOf(edge)].rules.access[directionOf(edge)];
    }
};

/// Reads the roads within `area` from the extract `source.map`. A way is cut where its nodes are
/// missing or outside the area. Throws AreaTooLarge, FileError and Cancelled.
[[nodiscard]] RoadNetwork readRoadNetwork(const RoadSource& source, const GeoBox& area,
                                          const Progress& progress);

} // namespace paretour::routing
