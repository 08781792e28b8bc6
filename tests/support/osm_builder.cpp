#include "tests/support/osm_builder.h"

#include <osmium/builder/attr.hpp>
#include <osmium/io/pbf_output.hpp>
#include <osmium/io/writer.hpp>

namespace paretour::test {

Point OsmBuilder::at(double east, double north) const {
    const double degreesPerMetre = 1e-3 / kilometresPerDegreeNorth;
    return {origin.x + east * degreesPerMetre / std::cos(origin.y * radiansPerDegree),
            origin.y + north * degreesPerMetre, 0};
}

OsmId OsmBuilder::node(double east, double north, Tags tags) {
    nodes_.emplace_back(at(east, north), std::move(tags));
    return std::ssize(nodes_);
}

OsmId OsmBuilder::way(std::vector<OsmId> nodes, Tags tags) {
    ways_.emplace_back(std::move(nodes), std::move(tags));
    return std::ssize(ways_);
}

OsmId OsmBuilder::relation(std::vector<Member> members, Tags tags) {
    relations_.emplace_back(std::move(members), std::move(tags));
    return std::ssize(relations_);
}

void OsmBuilder::write(const std::filesystem::path& path) const {
    using namespace osmium::builder::attr;
    osmium::memory::Buffer buffer(1 << 16, osmium::memory::Buffer::auto_grow::yes);
    OsmId id = 0;
    for (const auto& [place, tags] : nodes_) {
        osmium::builder::add_node(buffer, _id(++id), _location(place.x, place.y), _tags(tags));
    }
    id = 0;
    for (const auto& [nodes, tags] : ways_) {
        osmium::builder::add_way(buffer, _id(++id), _nodes(nodes), _tags(tags));
    }
    id = 0;
    for (const auto& [members, tags] : relations_) {
        std::vector<member_type> written;
        written.reserve(members.size());
        for (const Member& member : members) {
            written.emplace_back(osmium::nwr_index_to_item_type(static_cast<unsigned>(member.kind)),
                                 member.id, member.role.c_str());
        }
        osmium::builder::add_relation(buffer, _id(++id), _members(written), _tags(tags));
    }
    osmium::io::Header header;
    if (!bounds.empty()) {
        header.add_box({bounds.west, bounds.south, bounds.east, bounds.north});
    }
    osmium::thread::Pool pool(1);
    osmium::io::Writer writer(osmium::io::File(path.string(), "pbf,add_metadata=false"), header,
                              pool, osmium::io::overwrite::allow);
    writer(std::move(buffer));
    writer.close();
}

} // namespace paretour::test
