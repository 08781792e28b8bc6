#include "solver/roads/routing/leg_table.h"
#include "solver/roads/routing/snapping.h"
#include "solver/roads/routing/tag_values.h"
#include "solver/roads/routing/used_roads.h"
#include "tests/fuzz/checks.h"
#include "tests/fuzz/targets.h"

namespace paretour::fuzz {
namespace {

constexpr std::size_t mostTriedPlaces = 6;

void traceAllLegs(const LegPaths& paths, std::span<const Point> places) {
    for (const Point& from : places) {
        for (const Point& to : places) {
            for (const Point& point : paths.between(from, to)) {
                require(routing::wholeWorld.contains(point), "a leg stays on the earth");
            }
        }
    }
}

bool storedLegPaths(const std::string& bytes) try {
    const LegPaths paths = LegPaths::parse(bytes);
    require(LegPaths::parse(paths.serialised()).serialised() == paths.serialised(),
            "legs read back");
    traceAllLegs(paths, paths.places().first(std::min(mostTriedPlaces, paths.places().size())));
    return true;
} catch (const DamagedData&) {
    return false;
}

bool cachedRoads(const std::string& bytes) try {
    const auto roads = routing::PreparedRoads::parse(bytes);
    const std::span<const Point> points = roads.shapes.items();
    const std::span<const Point> places = points.first(std::min(mostTriedPlaces, points.size()));
    const std::vector<routing::Anchor> anchors = routing::snap(roads, places).anchors;
    const routing::LegTable table = routing::legTableOf(roads, anchors, 1, {});
    traceAllLegs(routing::legPathsIn(routing::usedPartOf(roads, places, anchors, table.usedArcs)),
                 places);
    return true;
} catch (const DamagedData&) {
    return false;
}

bool roadTagValue(const std::string& bytes) {
    bool isAccepted = false;
    for (const auto read :
         {routing::kilometresPerHourIn, routing::metresIn, routing::tonnesIn, routing::secondsIn}) {
        if (const std::optional<double> number = read(bytes)) {
            require(*number > 0 && std::isfinite(*number), "a tag's number is positive", bytes);
            isAccepted = true;
        }
    }
    return isAccepted;
}

} // namespace

std::span<const Target> routingTargets() {
    static constexpr auto all = std::to_array<Target>({
        {"leg_paths", storedLegPaths},
        {"prepared_roads", cachedRoads},
        {"road_tag", roadTagValue},
    });
    return all;
}

} // namespace paretour::fuzz
