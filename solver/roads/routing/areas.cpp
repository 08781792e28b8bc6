#include "solver/roads/routing/areas.h"

#include "solver/roads/cache.h"
#include "solver/roads/routing/for_each_index.h"

#include <fmt/format.h>

namespace paretour::routing {
namespace {

/// Raise this with every change to the profiles or to what is stored.
constexpr int preparationVersion = 2;

CacheEntry entryFor(const RoadSource& source, std::string_view content) {
    const std::string size = source.profile == Profile::Truck
                                 ? fmt::format("{} {}", source.truckHeight, source.truckWeight)
                                 : "";
    return {source.map, fmt::format("roads {} {} {} {}", preparationVersion,
                                    nameIn(profileNames, source.profile), size, content)};
}

CacheEntry entryFor(const RoadSource& source, const GeoBox& area) {
    return entryFor(source, fmt::format("{:.4f} {:.4f} {:.4f} {:.4f}", area.west, area.south,
                                        area.east, area.north));
}

/// Rounds to eighths of a degree, which are 14 km from south to north.
GeoBox roundedOutwards(const GeoBox& box) {
    return {std::floor(box.west * 8) / 8, std::floor(box.south * 8) / 8,
            std::ceil(box.east * 8) / 8, std::ceil(box.north * 8) / 8};
}

/// The areas that were prepared for one extract and profile.
struct AreaList {
    std::vector<GeoBox> areas;

    [[nodiscard]] std::string serialised() const {
        ByteWriter writer;
        for (const GeoBox& area : areas) {
            writer.position({area.west, area.south, 0});
            writer.position({area.east, area.north, 0});
        }
        return writer.bytes();
    }

    [[nodiscard]] static AreaList parse(std::string_view bytes) {
        AreaList list;
        for (ByteReader reader(bytes); !reader.atEnd();) {
            const Point southWest = reader.position();
            const Point northEast = reader.position();
            list.areas.push_back({southWest.x, southWest.y, northEast.x, northEast.y});
        }
        return list;
    }
};

} // namespace

double marginFor(const GeoBox& places) {
    const double diagonal =
        metresBetween({places.west, places.south, 0}, {places.east, places.north, 0}) / 1000;
    return std::clamp(diagonal / 3, 10.0, 60.0);
}

PreparedRoads roadsCovering(const RoadSource& source, const GeoBox& needed,
                            const Progress& progress) {
    progress.report("Opening the roads", 0);
    const CacheEntry listEntry = entryFor(source, "areas");
    auto list = listEntry.loadOr<AreaList>([] { return AreaList(); });
    // The first that fits is taken, so the same places keep getting the same legs.
    const auto known = std::ranges::find_if(list.areas, [&](const GeoBox& area) {
        return area.contains({needed.west, needed.south, 0}) &&
               area.contains({needed.east, needed.north, 0});
    });
    const GeoBox area = known == list.areas.end() ? roundedOutwards(needed) : *known;
    auto roads = entryFor(source, area).loadOr<PreparedRoads>([&] {
        return PreparedRoads::from(readRoadNetwork(source, area, progress), coreCount(), progress);
    });
    if (known == list.areas.end()) {
        list.areas.push_back(area);
        listEntry.store(list.serialised());
    }
    return roads;
}

} // namespace paretour::routing
