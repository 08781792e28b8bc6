#include "solver/io/json/roads_json.h"

#include "solver/io/json/packed_bytes.h"
#include "solver/roads/bytes.h"
#include "solver/roads/routing/leg_paths.h"
#include "solver/roads/streets/street_map.h"

namespace paretour {
namespace {

template <typename Drawing>
std::shared_ptr<const Drawing> drawingAt(const JsonField& json, const std::string& key) try {
    constexpr std::size_t mostBytes = 500'000'000;
    const std::optional<JsonField> text = json.find(key);
    return text ? std::make_shared<const Drawing>(Drawing::parse(unpacked(*text, mostBytes)))
                : nullptr;
} catch (const DamagedData& error) {
    json[key].fail(error.what());
}

} // namespace

Json roadsToJson(const Roads& roads) {
    const RoadSource& source = roads.source;
    Json json{{"map", source.map},
              {"profile", nameIn(profileNames, source.profile)},
              {"truck_height", jsonNumber(source.truckHeight)},
              {"truck_weight", jsonNumber(source.truckWeight)}};
    if (roads.paths) {
        json["paths"] = packed(roads.paths->serialised());
    }
    for (const auto& [name, paths] : roads.profilePaths) {
        json["profile_paths"][name] = packed(paths->serialised());
    }
    if (roads.streets) {
        json["streets"] = packed(roads.streets->serialised());
    }
    return json;
}

Roads roadsFromJson(const JsonField& json) {
    json.allowOnly(
        {"map", "profile", "truck_height", "truck_weight", "paths", "profile_paths", "streets"});
    Roads roads;
    json.read("map", roads.source.map);
    roads.source.profile = json["profile"].oneOf(profileNames);
    json.read("truck_height", roads.source.truckHeight);
    json.read("truck_weight", roads.source.truckWeight);
    roads.paths = drawingAt<LegPaths>(json, "paths");
    roads.streets = drawingAt<StreetMap>(json, "streets");
    if (const std::optional<JsonField> others = json.find("profile_paths")) {
        for (const std::string& name : others->keys()) {
            if (auto paths = drawingAt<LegPaths>(*others, name)) {
                roads.profilePaths[name] = std::move(paths);
            }
        }
    }
    return roads;
}

} // namespace paretour
