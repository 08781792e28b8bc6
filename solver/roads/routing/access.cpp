#include "solver/roads/routing/access.h"

#include "solver/roads/routing/tag_values.h"

namespace paretour::routing {
namespace {

/// Returns nothing for a value that is unknown. Of several values, the most open counts.
std::optional<Access> accessNamed(std::string_view value) {
    std::optional<Access> mostOpen;
    for (const std::string_view part : listedValues(value)) {
        Access access = Access::None;
        if (isOneOf(part, {"yes", "designated", "permissive", "official", "public", "dismount",
                           "discouraged"})) {
            access = Access::Public;
        } else if (isOneOf(part,
                           {"destination", "delivery", "customers", "local", "use_sidepath"})) {
            access = Access::Destination;
        } else if (isOneOf(part, {"private", "permit", "residents"})) {
            access = Access::Private;
        } else if (!isOneOf(part, {"no", "agricultural", "forestry", "emergency", "military", "psv",
                                   "bus", "taxi", "restricted"})) {
            continue;
        }
        mostOpen = std::min(access, mostOpen.value_or(access));
    }
    return mostOpen;
}

/// `direction` is "forward" or "backward".
Access taggedAccess(const OsmTags& tags, const RoadSource& source, std::string_view direction,
                    Access usual) {
    const auto stated = [&](std::string_view key) {
        const std::optional<Access> directed = accessNamed(subkeyValue(tags, key, direction));
        return directed ? directed : accessNamed(tags[key]);
    };
    for (const std::string_view mode : modesOf(source)) {
        if (const std::optional<Access> access = stated(mode)) {
            return *access;
        }
    }
    // A general "access" opens neither a footway nor a bollard to cars.
    const std::optional<Access> general = stated("access");
    if (general == Access::Destination && tags["highway"] == "pedestrian") {
        return *general;
    }
    return usual == Access::None ? usual : general.value_or(usual);
}

Access accessBySize(const OsmTags& tags, const RoadSource& source) {
    if (source.profile != Profile::Truck) {
        return Access::Public;
    }
    for (const std::string_view key : {"maxheight", "maxheight:physical", "maxheight:hgv"}) {
        if (metresIn(tags[key]).value_or(source.truckHeight) < source.truckHeight) {
            return Access::None;
        }
    }
    Access access = Access::Public;
    for (const std::string_view key :
         {"maxweight", "maxweight:hgv", "maxweightrating", "maxweightrating:hgv", "maxgcweight"}) {
        if (tonnesIn(tags[key]).value_or(source.truckWeight) >= source.truckWeight) {
            continue;
        }
        const std::string_view condition = subkeyValue(tags, key, "conditional");
        const auto excepts = [&](std::string_view purpose) {
            return subkeyValue(tags, key, purpose) == "none" ||
                   (condition.starts_with("no") &&
                    condition.find(purpose) != std::string_view::npos);
        };
        access =
            std::max(access, excepts("destination") || excepts("delivery") ? Access::Destination
                                                                           : Access::None);
    }
    return access;
}

bool hasContraflowLane(const OsmTags& tags) {
    return std::ranges::any_of(
        std::array{"cycleway", "cycleway:left", "cycleway:right", "cycleway:both"},
        [&](std::string_view key) {
            return tags[key].starts_with("opposite") ||
                   (!isOneOf(tags[key], {"no", "separate"}) &&
                    isOneOf(subkeyValue(tags, key, "oneway"), {"-1", "no"}));
        });
}

std::string_view onewayValue(const OsmTags& tags, const RoadSource& source) {
    for (const std::string_view mode : modesOf(source)) {
        if (const std::string_view value = subkeyValue(tags, "oneway", mode); !value.empty()) {
            return value;
        }
    }
    if (source.profile == Profile::Foot ||
        (source.profile == Profile::Bicycle && hasContraflowLane(tags))) {
        return "no";
    }
    const bool isImplied =
        tags["highway"] == "motorway" || isOneOf(tags["junction"], {"roundabout", "circular"});
    return tags["oneway"].empty() && isImplied ? "yes" : tags["oneway"];
}

Access usualAccessThrough(const OsmTags& tags, Profile profile) {
    const std::string_view barrier = tags["barrier"];
    if (isOneOf(barrier, {"wall", "fence", "hedge"})) {
        return Access::None;
    }
    if (profile != Profile::Foot &&
        isOneOf(barrier, {"stile", "turnstile", "full-height_turnstile", "kissing_gate"})) {
        return Access::None;
    }
    if (isMotorised(profile) &&
        isOneOf(barrier, {"bollard", "block", "cycle_barrier", "motorcycle_barrier", "chain", "log",
                          "jersey_barrier", "bus_trap", "sump_buster", "debris", "planter", "rope",
                          "guard_rail", "ditch", "yes"})) {
        return tags["bollard"] == "rising" ? Access::Private : Access::None;
    }
    return tags["locked"] == "yes" ? Access::Private : Access::Public;
}

} // namespace

std::string_view subkeyValue(const OsmTags& tags, std::string_view first, std::string_view second) {
    for (const auto& [key, value] : tags.all()) {
        if (key.size() == first.size() + 1 + second.size() && key[first.size()] == ':' &&
            key.starts_with(first) && key.ends_with(second)) {
            return value;
        }
    }
    return {};
}

std::span<const std::string_view> modesOf(const RoadSource& source) {
    static constexpr auto motorised =
        std::to_array<std::string_view>({"hgv", "goods", "motorcar", "motor_vehicle", "vehicle"});
    static constexpr auto bicycle = std::to_array<std::string_view>({"bicycle", "vehicle"});
    static constexpr auto foot = std::to_array<std::string_view>({"foot"});
    constexpr double heaviestLightGoodsVehicle = 3.5;
    switch (source.profile) {
    case Profile::Car: return std::span(motorised).subspan(2);
    case Profile::Truck:
        return std::span(motorised).subspan(source.truckWeight > heaviestLightGoodsVehicle ? 0 : 1);
    case Profile::Bicycle: return bicycle;
    case Profile::Foot: break;
    }
    return foot;
}

std::array<Access, 2> accessToWay(const OsmTags& tags, const RoadSource& source, Access usual) {
    const Access bySize = accessBySize(tags, source);
    std::array access{std::max(bySize, taggedAccess(tags, source, "forward", usual)),
                      std::max(bySize, taggedAccess(tags, source, "backward", usual))};
    // A reversible road changes its direction at hours that a plan cannot rely on.
    const std::string_view oneway = onewayValue(tags, source);
    if (isOneOf(oneway, {"-1", "reverse", "reversible"})) {
        access[0] = Access::None;
    }
    if (isOneOf(oneway, {"yes", "1", "true", "reversible"})) {
        access[1] = Access::None;
    }
    return access;
}

Access accessThroughNode(const OsmTags& tags, const RoadSource& source) {
    // On other nodes, such as crossings, access tags are about something else than the road.
    if (isOneOf(tags["barrier"], {"", "no", "kerb"})) {
        return Access::Public;
    }
    return std::max(
        accessBySize(tags, source),
        taggedAccess(tags, source, "forward", usualAccessThrough(tags, source.profile)));
}

} // namespace paretour::routing
