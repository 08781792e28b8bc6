#include "solver/roads/streets/map_tags.h"

namespace paretour {
namespace {

constexpr auto drawnHighways = std::to_array<Named<FeatureKind>>({
    {FeatureKind::Street, "residential"},
    {FeatureKind::Street, "unclassified"},
    {FeatureKind::Street, "living_street"},
    {FeatureKind::Street, "road"},
    {FeatureKind::Lane, "service"},
    {FeatureKind::Lane, "pedestrian"},
    {FeatureKind::Lane, "busway"},
    {FeatureKind::Path, "track"},
    {FeatureKind::Path, "footway"},
    {FeatureKind::Path, "path"},
    {FeatureKind::Path, "cycleway"},
    {FeatureKind::Path, "steps"},
    {FeatureKind::Tertiary, "tertiary"},
    {FeatureKind::Secondary, "secondary"},
    {FeatureKind::Primary, "primary"},
    {FeatureKind::Motorway, "trunk"},
    {FeatureKind::Motorway, "motorway"},
});

constexpr auto drawnWaterways = std::to_array<Named<FeatureKind>>({
    {FeatureKind::River, "river"},
    {FeatureKind::River, "canal"},
    {FeatureKind::Stream, "stream"},
});

constexpr auto drawnPlaces = std::to_array<Named<PlaceRank>>({
    {PlaceRank::City, "city"},
    {PlaceRank::Town, "town"},
    {PlaceRank::Village, "village"},
    {PlaceRank::Suburb, "suburb"},
    {PlaceRank::Suburb, "borough"},
    {PlaceRank::Hamlet, "quarter"},
    {PlaceRank::Hamlet, "neighbourhood"},
    {PlaceRank::Hamlet, "hamlet"},
});

} // namespace

bool isInlandWater(const OsmTags& tags) {
    return (tags["natural"] == "water" || tags["waterway"] == "riverbank" ||
            tags["waterway"] == "dock" || tags["landuse"] == "reservoir") &&
           tags["covered"] != "yes";
}

std::optional<FeatureKind> featureKindOf(const OsmTags& tags) {
    if (tags["natural"] == "coastline") {
        return FeatureKind::Sea;
    }
    if (const std::string_view highway = tags["highway"]; !highway.empty()) {
        const bool isClutter = tags["area"] == "yes" || tags["indoor"] == "yes" ||
                               tags["footway"] == "sidewalk" || tags["footway"] == "crossing" ||
                               tags["service"] == "parking_aisle";
        return isClutter                    ? std::nullopt
               : highway.ends_with("_link") ? FeatureKind::Tertiary
                                            : valueIn(drawnHighways, highway);
    }
    if (!tags["tunnel"].empty() && tags["tunnel"] != "no") {
        return std::nullopt;
    }
    if (const std::string_view railway = tags["railway"];
        railway == "rail" || railway == "narrow_gauge" || railway == "light_rail") {
        // Sidings and yards have a service.
        return tags["service"].empty() ? std::optional(FeatureKind::Railway) : std::nullopt;
    }
    return isInlandWater(tags) ? FeatureKind::Lake : valueIn(drawnWaterways, tags["waterway"]);
}

std::string featureNameOf(FeatureKind kind, const OsmTags& tags) {
    if (kind < FeatureKind::Lane && kind != FeatureKind::River) {
        return {};
    }
    // Signs give a motorway's number, and not its name.
    const std::string_view number = kind >= FeatureKind::Tertiary ? tags["ref"] : "";
    const bool isNumbered =
        tags["name"].empty() || (tags["highway"] == "motorway" && !number.empty());
    const std::string_view name = isNumbered ? number.substr(0, number.find(';')) : tags["name"];
    return std::string(isMapName(name) ? name : "");
}

std::optional<PlaceName> placeNameOf(const OsmNode& node) {
    const std::string_view name = node.tags["name"];
    const std::optional<PlaceRank> rank =
        name.empty() ? std::nullopt : valueIn(drawnPlaces, node.tags["place"]);
    if (!rank || !isMapName(name)) {
        return std::nullopt;
    }
    return PlaceName{*rank, std::string(name), node.position};
}

} // namespace paretour
