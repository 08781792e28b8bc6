#pragma once

#include "solver/roads/geo_box.h"
#include "solver/roads/progress.h"

#include <filesystem>
#include <string>

namespace paretour {

/// The licence of OpenStreetMap asks for this credit on every map that is made from its data.
inline constexpr std::string_view mapCredit = "© OpenStreetMap contributors";

/// The kinds are in the order in which they are drawn. Project files hold their numbers.
enum class FeatureKind : std::uint8_t {
    Sea,
    Lake,  ///< Also a river that is mapped as an area.
    Shore, ///< The edge of a sea or lake of which the extract has too little to fill it.
    Stream,
    River,
    Path, ///< Footways, cycleways and tracks.
    Railway,
    Lane, ///< Service roads and pedestrian streets.
    Street,
    Tertiary,
    Secondary,
    Primary,
    Motorway, ///< Also trunk roads.
};

inline constexpr std::size_t featureKindCount = static_cast<std::size_t>(FeatureKind::Motorway) + 1;

[[nodiscard]] constexpr bool isArea(FeatureKind kind) {
    return kind <= FeatureKind::Lake;
}

struct MapFeature {
    FeatureKind kind = FeatureKind::Street;
    std::string name; ///< It may be empty.
    /// Each has two points or more. An area's lines are closed rings, and a point belongs to the
    /// area if it lies within an odd number of them.
    Polylines lines;

    bool operator==(const MapFeature&) const = default;
};

/// The ranks are in order of importance. Project files hold their numbers.
enum class PlaceRank : std::uint8_t { City, Town, Village, Suburb, Hamlet };

struct PlaceName {
    PlaceRank rank = PlaceRank::Village;
    std::string name;
    Point position;

    bool operator==(const PlaceName&) const = default;
};

/// What is drawn behind the routes: streets, water and the names of places. Positions are
/// longitudes and latitudes, and are stored to about a metre.
struct StreetMap {
    std::vector<MapFeature> features; ///< They are sorted by kind.
    std::vector<PlaceName> places;    ///< They are sorted by rank.
    /// Whether a node has the tag invented=yes, as in the sample town. Such a map is not
    /// OpenStreetMap's, and does not get its credit.
    bool isInvented = false;

    [[nodiscard]] std::string serialised() const;
    /// Throws DamagedData.
    [[nodiscard]] static StreetMap parse(std::string_view bytes);

    bool operator==(const StreetMap&) const = default;
};

struct Roads;
/// Returns whether there are roads, and they are not invented.
[[nodiscard]] bool needsMapCredit(const Roads* roads);

/// Returns whether a map may hold this name, which takes one short line of UTF-8.
[[nodiscard]] bool isMapName(std::string_view name);

/// Returns the map around these places, with as much detail as a project can keep for an area of
/// that size. The result is cached. Throws FileError and Cancelled.
[[nodiscard]] StreetMap streetMapAround(const std::filesystem::path& map,
                                        std::span<const Point> places,
                                        const Progress& progress = {});

} // namespace paretour
