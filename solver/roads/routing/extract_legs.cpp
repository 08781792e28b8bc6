#include "solver/roads/routing/extract_legs.h"

#include "solver/roads/routing/areas.h"
#include "solver/roads/routing/for_each_index.h"
#include "solver/roads/routing/leg_table.h"
#include "solver/roads/routing/snapping.h"
#include "solver/roads/routing/used_roads.h"

#include <fmt/format.h>

namespace paretour {
namespace routing {
namespace {

RoadLegs legsBetween(const PreparedRoads& roads, std::span<const Point> places,
                     SnappedPlaces snapped, const Progress& progress) {
    if (std::ranges::any_of(snapped.anchors, [](const Anchor& anchor) { return anchor.empty(); })) {
        const int count = static_cast<int>(places.size());
        return {std::move(snapped.access), Matrix(count), Matrix(count), nullptr};
    }
    LegTable table = legTableOf(roads, snapped.anchors, coreCount(), progress);
    return {std::move(snapped.access), std::move(table.kilometres), std::move(table.minutes),
            std::make_shared<const LegPaths>(
                legPathsIn(usedPartOf(roads, places, snapped.anchors, table.usedArcs)))};
}

/// Leaves out the places beyond the extract, so that one mistyped position cannot blow up the area.
GeoBox boxOfCoveredPlaces(const RoadSource& source, std::span<const Point> places) {
    const GeoBox covered = statedBoundsOf(source.map).value_or(wholeWorld).widened(1);
    GeoBox box;
    for (const Point& place : places) {
        if (covered.contains(place)) {
            box.extend(place);
        }
    }
    return box;
}

} // namespace

RoadLegs legsInAreaAround(const RoadSource& source, std::span<const Point> places,
                          const Progress& progress) {
    const GeoBox box = boxOfCoveredPlaces(source, places);
    if (box.empty()) {
        const PreparedRoads none;
        return legsBetween(none, places, snap(none, places), progress);
    }
    GeoBox area = box.widened(marginFor(box));
    PreparedRoads roads = roadsCovering(source, area, progress);
    SnappedPlaces snapped = snap(roads, places);
    for (const double factor : {3, 9}) {
        const bool isWhole = area.contains({roads.bounds.west, roads.bounds.south, 0}) &&
                             area.contains({roads.bounds.east, roads.bounds.north, 0});
        if (isWhole || !snapped.has(RoadAccess::Kind::Unreachable)) {
            break;
        }
        area = box.widened(factor * marginFor(box));
        try {
            roads = roadsCovering(source, area, progress);
        } catch (const AreaTooLarge&) {
            break; // Naming the place helps the planner more than this error would.
        }
        snapped = snap(roads, places);
    }
    return legsBetween(roads, places, std::move(snapped), progress);
}

} // namespace routing

RoadLegs legsInExtract(const RoadSource& source, std::span<const Point> places,
                       const Progress& progress) {
    if (std::ssize(places) > mostPlacesOnRoads) {
        throw FileError(source.map,
                        fmt::format("legs on roads can be found for at most {} places, and "
                                    "there are {}; plan them in several parts",
                                    mostPlacesOnRoads, places.size()));
    }
    std::error_code ignored; // Reading the file words the error.
    if (std::filesystem::file_size(source.map, ignored) > routing::mostBytesPreparedWhole) {
        return routing::legsInAreaAround(source, places, progress);
    }
    const routing::PreparedRoads roads =
        routing::roadsCovering(source, routing::wholeWorld, progress);
    return routing::legsBetween(roads, places, routing::snap(roads, places), progress);
}

} // namespace paretour
