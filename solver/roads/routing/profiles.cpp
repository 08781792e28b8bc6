#include "solver/roads/routing/profiles.h"

#include "solver/roads/routing/tag_values.h"

namespace paretour::routing {
namespace {

constexpr double walkingSpeed = 4.8;
constexpr double ferrySpeed = 15;
constexpr double fastestTruck = 85;

/// A value of the tag "highway". Speeds are in km/h, and are averages between junctions.
struct RoadClass {
    std::string_view name;
    std::uint8_t importance;
    double usualSpeed; ///< Of a car, where no limit is tagged.
    double topSpeed;   ///< Of a car, whatever the limit.
    double cyclingSpeed;
    std::string_view openTo; ///< The initials of motor vehicles, bicycles and feet.
};

constexpr auto roadClasses = std::to_array<RoadClass>({
    {"residential", 2, 32, 40, 16, "mbf"},
    {"service", 1, 18, 25, 14, "mbf"},
    {"living_street", 1, 12, 18, 12, "mbf"},
    {"unclassified", 2, 42, 55, 16, "mbf"},
    {"road", 2, 30, 40, 14, "mbf"},
    {"tertiary", 3, 50, 68, 17, "mbf"},
    {"tertiary_link", 3, 35, 45, 17, "mbf"},
    {"secondary", 4, 56, 78, 17, "mbf"},
    {"secondary_link", 4, 38, 50, 17, "mbf"},
    {"primary", 5, 62, 88, 17, "mbf"},
    {"primary_link", 5, 42, 55, 17, "mbf"},
    {"trunk", 6, 78, 100, 15, "mbf"},
    {"trunk_link", 6, 45, 60, 15, "mbf"},
    {"motorway", 7, 105, 115, 15, "m"},
    {"motorway_link", 7, 55, 70, 15, "m"},
    {"track", 0, 12, 20, 13, "mbf"},
    {"busway", 1, 20, 30, 16, ""},
    {"cycleway", 1, 8, 8, 17, "bf"},
    {"path", 0, 8, 8, 12, "bf"},
    {"bridleway", 0, 8, 8, 8, "f"},
    {"pedestrian", 0, 8, 8, 10, "bf"},
    {"footway", 0, 8, 8, 10, "bf"},
    {"corridor", 0, 0, 0, 4, "f"},
    {"platform", 0, 0, 0, 4, "f"},
    {"steps", 0, 0, 0, 2, "f"},
});

Access usualAccessTo(const RoadClass& road, const OsmTags& tags, Profile profile) {
    const bool motorised = isMotorised(profile);
    const char initial = motorised ? 'm' : profile == Profile::Bicycle ? 'b' : 'f';
    if (road.openTo.find(initial) == std::string_view::npos) {
        return Access::None;
    }
    if (!motorised) {
        const bool isClimb = !isOneOf(tags["sac_scale"], {"", "hiking", "mountain_hiking"});
        return tags["motorroad"] == "yes" || isClimb ? Access::None : Access::Public;
    }
    if (tags["service"] == "emergency_access") {
        return Access::None;
    }
    return road.name == "track" ? Access::Destination : Access::Public;
}

/// The highest speeds that a surface allows.
struct SurfaceSpeeds {
    double driving;
    double cycling;
};

SurfaceSpeeds surfaceSpeedsOf(const OsmTags& tags) {
    const std::string_view surface = tags["surface"];
    if (isOneOf(surface, {"dirt", "earth", "ground", "grass", "mud", "sand", "rock"}) ||
        isOneOf(tags["tracktype"], {"grade4", "grade5"}) ||
        isOneOf(tags["smoothness"], {"very_bad", "horrible", "very_horrible"})) {
        return {12, 8};
    }
    if (isOneOf(surface,
                {"cobblestone", "unhewn_cobblestone", "pebblestone", "gravel", "unpaved"})) {
        return {25, 11};
    }
    if (isOneOf(surface, {"sett", "paving_stones", "compacted", "fine_gravel"})) {
        return {35, 14};
    }
    return {200, 200};
}

std::optional<double> speedLimitOf(const OsmTags& tags, std::string_view direction) {
    for (const std::string_view value :
         {subkeyValue(tags, "maxspeed", direction), tags["maxspeed"], tags["maxspeed:type"],
          tags["zone:maxspeed"], tags["source:maxspeed"], tags["zone:traffic"]}) {
        if (const std::optional<double> limit =
                kilometresPerHourIn(value == "none" ? "140" : value)) {
            return limit;
        }
    }
    return std::nullopt;
}

double drivingSpeed(const RoadClass& road, const OsmTags& tags, Profile profile,
                    std::string_view direction) {
    constexpr double townLimit = 50;
    constexpr double shareOfLimit = 0.95;
    constexpr double roundaboutSpeed = 30;
    constexpr double trucksShare = 0.9;
    double speed = road.usualSpeed;
    if (const std::optional<double> limit = speedLimitOf(tags, direction)) {
        speed = std::min(road.topSpeed, *limit * shareOfLimit);
    } else if (tags["lit"] == "yes" && !road.name.starts_with("motorway") && road.name != "trunk") {
        speed = std::min(speed, townLimit * shareOfLimit);
    }
    if (tags["junction"] == "roundabout") {
        speed = std::min(speed, roundaboutSpeed);
    }
    if (isOneOf(tags["service"], {"parking_aisle", "driveway", "drive-through"})) {
        speed = std::min(speed, 10.0);
    }
    speed = std::min(speed, surfaceSpeedsOf(tags).driving);
    if (profile == Profile::Truck) {
        speed = std::min({speed * trucksShare, fastestTruck,
                          kilometresPerHourIn(tags["maxspeed:hgv"]).value_or(fastestTruck)});
    }
    return speed;
}

double speedOn(const RoadClass& road, const OsmTags& tags, Profile profile,
               std::string_view direction) {
    if (isMotorised(profile)) {
        return drivingSpeed(road, tags, profile, direction);
    }
    if (profile == Profile::Foot) {
        return road.name == "steps" ? walkingSpeed / 2 : walkingSpeed;
    }
    const bool isPushed = tags["bicycle"] == "dismount" ||
                          (isOneOf(road.name, {"footway", "pedestrian"}) &&
                           !isOneOf(tags["bicycle"], {"yes", "designated", "permissive"}));
    return std::min(road.cyclingSpeed, isPushed ? walkingSpeed : surfaceSpeedsOf(tags).cycling);
}

WayRules rulesOfFerry(const OsmTags& tags, const RoadSource& source) {
    // A ferry that names its passengers, and no motor vehicles, is taken to carry none.
    const bool isForPassengers =
        isOneOf(tags["ferry"], {"footway", "path", "cycleway", "pedestrian"}) ||
        (tags["ferry"].empty() && !(tags["foot"].empty() && tags["bicycle"].empty()));
    WayRules rules;
    rules.access =
        accessToWay(tags, source,
                    isMotorised(source.profile) && isForPassengers ? Access::None : Access::Public);
    rules.kilometresPerHour.fill(ferrySpeed);
    rules.statedSeconds = static_cast<float>(secondsIn(tags["duration"]).value_or(0));
    rules.stopping = Stopping::Never;
    rules.isFerry = true;
    return rules;
}

WayRules rulesOfRoad(const RoadClass& road, const OsmTags& tags, const RoadSource& source) {
    constexpr double slowest = 1;
    WayRules rules;
    rules.access = accessToWay(tags, source, usualAccessTo(road, tags, source.profile));
    rules.kilometresPerHour = {
        static_cast<float>(std::max(slowest, speedOn(road, tags, source.profile, "forward"))),
        static_cast<float>(std::max(slowest, speedOn(road, tags, source.profile, "backward")))};
    rules.importance = road.importance;
    rules.isMotorway = road.name.starts_with("motorway") || tags["motorroad"] == "yes";
    if (rules.isMotorway || !isOneOf(tags["tunnel"], {"", "no", "building_passage"})) {
        rules.stopping = Stopping::Never;
    } else if (!isOneOf(tags["bridge"], {"", "no"}) ||
               std::ranges::min(rules.access) == Access::Private ||
               (isMotorised(source.profile) && road.name == "track")) {
        rules.stopping = Stopping::Unlikely;
    }
    return rules;
}

float secondsLostAt(const OsmTags& tags, Profile profile) {
    const std::string_view highway = tags["highway"];
    if (highway == "traffic_signals") {
        return profile == Profile::Foot ? 0 : 4;
    }
    if (tags["crossing"] == "traffic_signals") {
        return profile == Profile::Foot ? 12 : 0.5F;
    }
    if (profile == Profile::Foot) {
        return 0;
    }
    if (isOneOf(tags["barrier"], {"gate", "lift_gate", "swing_gate", "sliding_gate", "toll_booth",
                                  "border_control"})) {
        return 20;
    }
    if (highway == "stop" || tags["railway"] == "level_crossing") {
        return 3;
    }
    return isMotorised(profile) && !isOneOf(tags["traffic_calming"], {"", "no", "island"}) ? 1 : 0;
}

} // namespace

std::optional<WayRules> rulesOfWay(const OsmTags& tags, const RoadSource& source) {
    const auto* const road = std::ranges::find(roadClasses, tags["highway"], &RoadClass::name);
    WayRules rules;
    if (isOneOf(tags["route"], {"ferry", "shuttle_train"})) {
        rules = rulesOfFerry(tags, source);
    } else if (road == roadClasses.end() || tags["smoothness"] == "impassable" ||
               (isMotorised(source.profile) && (road->topSpeed == 0 || tags["area"] == "yes"))) {
        return std::nullopt;
    } else {
        rules = rulesOfRoad(*road, tags, source);
    }
    return std::ranges::min(rules.access) == Access::None ? std::nullopt : std::optional(rules);
}

NodeRules rulesOfNode(const OsmTags& tags, const RoadSource& source) {
    const float seconds = secondsLostAt(tags, source.profile);
    const std::string_view signals = tags["traffic_signals:direction"];
    const std::string_view direction = signals.empty() ? tags["direction"] : signals;
    return {accessThroughNode(tags, source),
            {direction == "backward" ? 0 : seconds, direction == "forward" ? 0 : seconds}};
}

TurnDelays turnDelaysOf(Profile profile) {
    switch (profile) {
    case Profile::Car: return {.junction = 0.2, .rightAngle = 3, .givingWay = 1.5, .uTurn = 40};
    case Profile::Truck: return {.junction = 0.4, .rightAngle = 6, .givingWay = 3, .uTurn = 150};
    case Profile::Bicycle: return {.junction = 0.3, .rightAngle = 2, .givingWay = 2, .uTurn = 8};
    case Profile::Foot: break;
    }
    return {};
}

} // namespace paretour::routing
