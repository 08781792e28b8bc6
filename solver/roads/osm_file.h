#pragma once

#include "solver/roads/geo_box.h"
#include "solver/roads/progress.h"

#include <filesystem>
#include <optional>
#include <vector>

/// Reads OpenStreetMap extracts. This is the only place that knows libosmium.
namespace paretour {

/// The tags of an object. The views into them last only as long as the call that gets the object.
class OsmTags {
public:
    using Tag = std::pair<std::string_view, std::string_view>;

    OsmTags() = default;
    explicit OsmTags(std::span<const Tag> tags) : tags_(tags) {}

    /// Returns the key's value, or an empty text if there is no such tag.
    [[nodiscard]] std::string_view operator[](std::string_view key) const {
        const auto found = std::ranges::find(tags_, key, &Tag::first);
        return found == tags_.end() ? std::string_view() : found->second;
    }
    [[nodiscard]] std::span<const Tag> all() const { return tags_; }

private:
    std::span<const Tag> tags_;
};

using OsmId = std::int64_t;

struct OsmNode {
    OsmId id = 0;
    Point position; ///< x is the longitude and y the latitude.
    OsmTags tags;
};

struct OsmWay {
    OsmId id = 0;
    std::span<const OsmId> nodes; ///< An extract may lack some of them.
    OsmTags tags;
};

struct OsmMember {
    enum class Kind : std::uint8_t { Node, Way, Relation };

    Kind kind = Kind::Node;
    OsmId id = 0;
    std::string_view role;
};

struct OsmRelation {
    OsmId id = 0;
    std::span<const OsmMember> members;
    OsmTags tags;
};

/// What one pass over an extract calls. The kinds of object without a function are not decoded.
struct OsmVisitor {
    std::function<void(const OsmNode&)> node = {};
    std::function<void(const OsmWay&)> way = {};
    std::function<void(const OsmRelation&)> relation = {};
};

/// Passes once over an .osm.pbf file, in the file's order, and reports that as `stage`. Throws
/// FileError if the file is missing, cut short or of another kind, and Cancelled on request.
void readOsm(const std::filesystem::path& map, const OsmVisitor& visitor, const Progress& progress,
             std::string_view stage);

/// Returns the area that the file's header says it covers, if it says so. Throws like readOsm().
[[nodiscard]] std::optional<GeoBox> statedBoundsOf(const std::filesystem::path& map);

} // namespace paretour
