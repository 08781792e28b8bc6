#pragma once

#include "solver/roads/routing/hierarchy.h"

namespace paretour::routing {

/// All that finding and drawing legs needs. The cache holds it for an area, and a project holds the
/// part of it that its legs use.
struct PreparedRoads {
    static constexpr int noComponent = -1;

    struct Segment {
        /// Within a component, a vehicle gets from every segment to every other. Components are
        /// numbered from the longest down. A road that cannot be both entered and left has none.
        int component = noComponent;
        Stopping stopping = Stopping::Usual;
        std::array<bool, 2> endsAtBarrier{}; ///< At its first point, and at its last.
    };

    GeoBox bounds; ///< What the whole extract covers.
    /// The components from this number on are small islands, such as a yard that no road joins.
    int firstSmallComponent = 0;
    std::vector<Segment> segments;
    Rows<Point> shapes; ///< For each segment, two points or more.
    TurnGraph graph;
    Hierarchy hierarchy;

    /// The result does not depend on the number of threads. Throws Cancelled.
    [[nodiscard]] static PreparedRoads from(RoadNetwork network, int threads,
                                            const Progress& progress);

    /// These two throw DamagedData.
    [[nodiscard]] static PreparedRoads read(ByteReader& reader);
    [[nodiscard]] static PreparedRoads parse(std::string_view bytes);

    void write(ByteWriter& writer) const;
    [[nodiscard]] std::string serialised() const;
};

} // namespace paretour::routing
