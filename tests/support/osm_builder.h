#pragma once

#include "solver/roads/osm_file.h"

#include <map>

namespace paretour::test {

using Tags = std::map<std::string, std::string>;

/// Writes invented OpenStreetMap extracts.
class OsmBuilder {
public:
    struct Member {
        OsmMember::Kind kind;
        OsmId id;
        std::string role;
    };

    /// Returns the longitude and latitude that lie so many metres east and north of the origin.
    [[nodiscard]] Point at(double east, double north) const;

    /// Each of these returns the new object's id.
    OsmId node(double east, double north, Tags tags = {});
    OsmId way(std::vector<OsmId> nodes, Tags tags);
    OsmId relation(std::vector<Member> members, Tags tags);

    void write(const std::filesystem::path& path) const;

    Point origin{10, 50, 0};
    GeoBox bounds; ///< The header states them, unless they are empty.

private:
    std::vector<std::pair<Point, Tags>> nodes_;
    std::vector<std::pair<std::vector<OsmId>, Tags>> ways_;
    std::vector<std::pair<std::vector<Member>, Tags>> relations_;
};

} // namespace paretour::test
