#include "solver/roads/osm_file.h"

#include "solver/model/errors.h"

#include <fmt/format.h>
#include <fstream>
#include <osmium/io/pbf_input.hpp>
#include <osmium/io/reader.hpp>
#include <osmium/osm.hpp>

namespace paretour {
namespace {

namespace fs = std::filesystem;

void checkIsPbf(const fs::path& map) {
    std::error_code error;
    if (!fs::is_regular_file(map, error)) {
        throw FileError(map.string(), error ? error.message() : "this is not a file");
    }
    std::string start(64, '\0');
    std::ifstream file(map, std::ios::binary);
    if (!file) {
        throw FileError(map.string(), "the file cannot be read");
    }
    file.read(start.data(), std::ssize(start));
    if (start.find("OSMHeader") == std::string::npos) {
        throw FileError(map.string(),
                        "this is not an OpenStreetMap extract in the PBF format; download a file "
                        "that ends in .osm.pbf, as Geofabrik and BBBike offer them");
    }
}

/// Calls `read` with a reader, and words what libosmium throws.
template <typename Read>
auto withReader(const fs::path& map, osmium::osm_entity_bits::type kinds, Read read) {
    checkIsPbf(map);
    const auto damaged = [&](const std::exception& error) {
        return FileError(
            map.string(),
            fmt::format("the map is cut short or damaged ({}); download it again", error.what()));
    };
    try {
        // libosmium would take a relative path that begins with "http:" for something to download.
        const osmium::io::File file(fs::absolute(map).string(), "pbf");
        // The default pool's threads would outlive the call, and the program forks to read
        // workbooks.
        osmium::thread::Pool pool(
            static_cast<int>(std::clamp(std::thread::hardware_concurrency(), 1U, 8U)));
        osmium::io::Reader reader(file, pool, kinds, osmium::io::read_meta::no);
        return read(reader);
    } catch (const osmium::io_error& error) {
        throw damaged(error);
    } catch (const protozero::exception& error) {
        throw damaged(error);
    } catch (const std::length_error& error) {
        throw damaged(error);
    }
}

/// Hands libosmium's objects to a visitor, through buffers that are used again and again.
class ObjectTranslator {
public:
    explicit ObjectTranslator(const OsmVisitor& visitor) : visitor_(&visitor) {}

    void translate(osmium::memory::Buffer& buffer) {
        for (const osmium::Node& node : buffer.select<osmium::Node>()) {
            if (node.location().valid()) {
                visitor_->node(
                    {node.id(), {node.location().lon(), node.location().lat(), 0}, tagsOf(node)});
            }
        }
        for (const osmium::Way& way : buffer.select<osmium::Way>()) {
            nodes_.clear();
            for (const osmium::NodeRef& node : way.nodes()) {
                nodes_.push_back(node.ref());
            }
            visitor_->way({way.id(), nodes_, tagsOf(way)});
        }
        for (const osmium::Relation& relation : buffer.select<osmium::Relation>()) {
            members_.clear();
            for (const osmium::RelationMember& member : relation.members()) {
                members_.push_back(
                    {static_cast<OsmMember::Kind>(osmium::item_type_to_nwr_index(member.type())),
                     member.ref(), member.role()});
            }
            visitor_->relation({relation.id(), members_, tagsOf(relation)});
        }
    }

private:
    OsmTags tagsOf(const osmium::OSMObject& object) {
        tags_.clear();
        for (const osmium::Tag& tag : object.tags()) {
            tags_.emplace_back(tag.key(), tag.value());
        }
        return OsmTags(tags_);
    }

    const OsmVisitor* visitor_;
    std::vector<OsmTags::Tag> tags_;
    std::vector<OsmId> nodes_;
    std::vector<OsmMember> members_;
};

} // namespace

void readOsm(const fs::path& map, const OsmVisitor& visitor, const Progress& progress,
             std::string_view stage) {
    namespace kinds = osmium::osm_entity_bits;
    const kinds::type wanted = (visitor.node ? kinds::node : kinds::nothing) |
                               (visitor.way ? kinds::way : kinds::nothing) |
                               (visitor.relation ? kinds::relation : kinds::nothing);
    withReader(map, wanted, [&](osmium::io::Reader& reader) {
        ObjectTranslator translator(visitor);
        while (osmium::memory::Buffer buffer = reader.read()) {
            progress.report(stage, static_cast<double>(reader.offset()) /
                                       static_cast<double>(reader.file_size()));
            translator.translate(buffer);
        }
        reader.close();
    });
}

std::optional<GeoBox> statedBoundsOf(const fs::path& map) {
    return withReader(map, osmium::osm_entity_bits::nothing,
                      [](osmium::io::Reader& reader) -> std::optional<GeoBox> {
                          const osmium::Box box = reader.header().box();
                          if (!box.valid()) {
                              return std::nullopt;
                          }
                          return GeoBox{box.bottom_left().lon(), box.bottom_left().lat(),
                                        box.top_right().lon(), box.top_right().lat()};
                      });
}

} // namespace paretour
