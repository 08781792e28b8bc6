#include "solver/project/road_travel.h"

#include "solver/roads/osrm/server_url.h"
#include "solver/roads/road_legs.h"
#include "solver/roads/streets/street_map.h"
#include "solver/text/lists.h"

#include <fmt/format.h>
#include <set>

namespace paretour {
namespace {

/// A stop that is farther than this from its road is probably misplaced.
constexpr double farMetres = 250;

std::string placeName(const Instance& instance, int node) {
    return (instance.isDepot(node) ? "depot " : "stop ") + instance.nodes[node].label();
}

std::string_view causeOf(RoadAccess::Kind kind) {
    switch (kind) {
    case RoadAccess::Kind::NoRoadNear: return "has no usable road near it";
    case RoadAccess::Kind::OutsideMap: return "lies outside the map";
    case RoadAccess::Kind::Unreachable: return "has no legal way to or from the other places";
    case RoadAccess::Kind::OnRoads: break;
    }
    return {};
}

void checkAccess(const Instance& instance, const RoadSource& source,
                 std::span<const RoadAccess> access, std::vector<std::string>& warnings) {
    constexpr int mostNamed = 20;
    const std::string by =
        source.map.empty() ? "" : fmt::format(" by {}", nameIn(profileNames, source.profile));
    int offRoad = 0;
    std::string lines;
    for (int node = 0; node < instance.nodeCount(); ++node) {
        const Point& at = instance.nodes[node].position;
        if (access[node].kind != RoadAccess::Kind::OnRoads) {
            lines += ++offRoad > mostNamed
                         ? ""
                         : fmt::format("\n  {} at {:.5f}, {:.5f} {}", placeName(instance, node),
                                       at.y, at.x, causeOf(access[node].kind));
        } else if (access[node].metres > farMetres) {
            warnings.push_back(fmt::format("{} is {:.0f} m from the nearest road that can be "
                                           "used{}, and its legs end at that road",
                                           placeName(instance, node), access[node].metres, by));
        }
    }
    if (offRoad > 0) {
        throw OffRoadError(
            source.map.empty() ? serverName(source.server) : source.map,
            fmt::format(
                "{} cannot be reached{}; correct the positions, or use a map that covers them:{}{}",
                counted(offRoad, "place"), by, lines,
                offRoad > mostNamed ? fmt::format("\n  and {} more", offRoad - mostNamed) : ""));
    }
}

std::shared_ptr<const Matrix> inWholeUnits(Matrix matrix, double unitsPerValue) {
    for (int from = 0; from < matrix.size(); ++from) {
        for (int to = 0; to < matrix.size(); ++to) {
            matrix(from, to) =
                from == to ? 0 : std::round(matrix(from, to) * unitsPerValue) / unitsPerValue;
        }
    }
    return std::make_shared<const Matrix>(std::move(matrix));
}

/// Returns the profiles that the fleet travels by.
std::set<Profile> profilesOf(const Instance& instance, const RoadSource& source) {
    std::set<Profile> profiles;
    for (const VehicleType& type : instance.fleet) {
        const std::optional<Profile> own =
            type.profile.empty() ? source.profile : valueIn(profileNames, type.profile);
        if (!own) {
            throw UsageError(
                fmt::format("vehicle type {} has the profile {}; on roads, choose from {}",
                            type.name, excerpt(type.profile), listNames(profileNames)));
        }
        profiles.insert(*own);
    }
    if (profiles.size() > 1 && source.map.empty()) {
        throw UsageError("an OSRM server has one profile, and the vehicles name several; use an "
                         "extract instead");
    }
    return profiles;
}

} // namespace

RoadInstance withRoadLegs(Instance instance, RoadSource source, const Progress& progress) {
    if (!instance.isGeographic()) {
        throw UsageError("roads need stops with latitudes and longitudes, or with addresses");
    }
    std::vector<Point> places;
    places.reserve(instance.nodes.size());
    for (const Node& node : instance.nodes) {
        places.push_back(node.position);
    }
    const std::set<Profile> profiles = profilesOf(instance, source);
    source.profile = profiles.contains(source.profile) ? source.profile : *profiles.begin();
    Travel travel{Metric::GreatCircle,
                  Rounding::Exact,
                  instance.travel.detourFactor,
                  instance.travel.timePerDistance,
                  {},
                  {}};
    Roads roads{source, {}, {}};
    std::vector<std::string> warnings;
    for (const Profile profile : profiles) {
        source.profile = profile;
        RoadLegs found = source.map.empty() ? legsFromServer(source, places, progress)
                                            : legsInExtract(source, places, progress);
        checkAccess(instance, source, found.access, warnings);
        const ProfileLegs legs{inWholeUnits(std::move(found.distances), roadUnitsPerKilometre),
                               inWholeUnits(std::move(found.times), roadUnitsPerMinute)};
        if (profile == roads.source.profile) {
            travel.distances = legs.distances;
            travel.times = legs.times;
            roads.paths = found.paths;
        } else {
            const std::string name(nameIn(profileNames, profile));
            travel.profiles[name] = legs;
            roads.profilePaths[name] = found.paths;
        }
    }
    if (!source.map.empty()) {
        roads.streets =
            std::make_shared<const StreetMap>(streetMapAround(source.map, places, progress));
        // Edits look for the extract again, perhaps from another working directory.
        roads.source.map = std::filesystem::absolute(source.map).lexically_normal().string();
    }
    travel.roads = std::make_shared<const Roads>(std::move(roads));
    instance.travel = std::move(travel);
    instance.units.distance = "km";
    return {std::move(instance), std::move(warnings)};
}

Project onRoads(const Project& project, const RoadSource& source, Notices& notices,
                const Progress& progress) {
    Project result{project.instance, {}, {}, {}};
    result.goodEnough = project.goodEnough;
    result.backdrop = project.backdrop;
    result.importReport = project.importReport;
    const Travel& travel = project.instance->travel;
    if (!travel.roads && (travel.distances || travel.times)) {
        result.importReport.merge(
            {{"the problem has a matrix of its own, so its legs are not taken from the roads"},
             {}});
        return result;
    }
    RoadInstance found = withRoadLegs(*project.instance, source, progress);
    result.instance = std::make_shared<const Instance>(std::move(found.instance));
    result.importReport.merge({std::move(found.warnings), {}});
    const bool hasTrucks = profilesOf(*result.instance, source).contains(Profile::Truck);
    if (source.map.empty() && result.instance->travel.roads->source.profile != Profile::Car) {
        notices.emplace_back(
            "an OSRM server uses the profile that it was set up with, whatever the vehicles name");
    } else if (hasTrucks) {
        notices.push_back(fmt::format("a truck is taken to be {} m high and to weigh {} t",
                                      source.truckHeight, source.truckWeight));
    }
    return result;
}

bool couldUseRoads(const Instance& instance) {
    return instance.isGeographic() && !instance.travel.distances && !instance.travel.times;
}

bool needsNewRoadLegs(const Instance& before, const Instance& edited) {
    return before.travel.roads && edited.nodeCount() >= before.nodeCount() &&
           !std::ranges::equal(before.nodes, edited.nodes, {}, &Node::position, &Node::position);
}

} // namespace paretour
