#include "solver/io/benchmarks/vrplib_fleet.h"

#include "solver/text/numbers.h"

#include <fmt/format.h>

#include <algorithm>
#include <functional>

namespace paretour {
namespace {

constexpr int maxListedVehicles = 10'000;

using Setter = std::function<void(VehicleType&, const Line&, std::string_view value)>;

/// A property of vehicles. KEYWORD sets it for all of them, and KEYWORD_SECTION for each one.
struct Property {
    std::string keyword;
    Setter set;
};

Setter numberSetter(double VehicleType::* member, std::string_view what) {
    return [member, what](VehicleType& vehicle, const Line& line, std::string_view value) {
        vehicle.*member = line.real(value, what);
        if (const auto fault = faultOf(vehicle)) {
            line.fail(*fault);
        }
    };
}

std::vector<Property> propertiesFor(const Instance& instance) {
    const auto setDepot = [&](VehicleType& vehicle, const Line& line, std::string_view value) {
        const auto depots = std::span(instance.nodes).first(instance.depotCount);
        const auto found = std::ranges::find(depots, line.real(value, "the depot"),
                                             [](const Node& node) { return parseNumber(node.id); });
        if (found == depots.end()) {
            line.fail(fmt::format("node {} is not a depot", value));
        }
        vehicle.depot = vehicle.endDepot = static_cast<int>(found - depots.begin());
    };
    const auto limitDuration = [](VehicleType& vehicle, const Line& line, std::string_view value) {
        const double earlier = vehicle.maxDuration;
        numberSetter(&VehicleType::maxDuration, "the longest duration")(vehicle, line, value);
        vehicle.maxDuration = std::min(vehicle.maxDuration, earlier);
    };
    return {{"CAPACITY", numberSetter(&VehicleType::capacity, "the capacity")},
            {"VEHICLES_MAX_DURATION", limitDuration},
            {"VEHICLES_FIXED_COST", numberSetter(&VehicleType::fixedCost, "the fixed cost")},
            {"VEHICLES_UNIT_DISTANCE_COST",
             numberSetter(&VehicleType::costPerDistance, "the cost per distance")},
            {"VEHICLES_DEPOT", setDepot}};
}

void readSection(const VrplibOutline::Entry& section, const Setter& set,
                 std::vector<VehicleType>& vehicles) {
    const auto count = static_cast<int>(vehicles.size());
    std::vector<bool> seen(count);
    for (const Line& line : section.rows) {
        const auto words = line.wordsAs("vehicle value");
        const int index = line.integer(words[0], "the vehicle's number", 1, count) - 1;
        if (seen[index]) {
            line.fail(fmt::format("vehicle {} is listed twice", words[0]));
        }
        seen[index] = true;
        set(vehicles[index], line, words[1]);
    }
    if (section.rows.size() != vehicles.size()) {
        section.line.fail(fmt::format("{} lists {} vehicles, but VEHICLES is {}", section.name,
                                      section.rows.size(), count));
    }
}

/// Vehicles that are alike become one type.
void group(const std::vector<VehicleType>& vehicles, Instance& instance) {
    for (const VehicleType& vehicle : vehicles) {
        const auto type = std::ranges::find(instance.fleet, vehicle) - instance.fleet.begin();
        if (type == instance.typeCount()) {
            instance.fleet.push_back(vehicle);
        }
        instance.listedVehicles.push_back(static_cast<int>(type));
    }
    for (int type = 0; type < instance.typeCount(); ++type) {
        instance.fleet[type].count =
            static_cast<int>(std::ranges::count(instance.listedVehicles, type));
    }
}

} // namespace

void readVrplibFleet(VrplibOutline& outline, const VehicleType& basic, Instance& instance,
                     Notices& notices) {
    VehicleType common = basic;
    if (const auto limit = outline.take("DISTANCE");
        limit && limit->line.real(limit->value, "DISTANCE") != 0) {
        numberSetter(&VehicleType::maxDuration, "DISTANCE")(common, limit->line, limit->value);
        if (instance.hasStopWindows()) {
            notices.emplace_back("DISTANCE is read as a limit on duration, so waiting counts too");
        }
    }
    if (const auto count = outline.take("VEHICLES")) {
        common.count = count->line.integer(count->value, "VEHICLES", 1, unlimitedCount);
    }
    bool placed = outline.has("VEHICLES_DEPOT") || outline.has("VEHICLES_DEPOT_SECTION");
    const std::vector<Property> properties = propertiesFor(instance);
    for (const Property& property : properties) {
        if (const auto entry = outline.take(property.keyword)) {
            property.set(common, entry->line, entry->value);
        }
    }
    std::vector<VehicleType> listed;
    for (const Property& property : properties) {
        if (const auto section = outline.take(property.keyword + "_SECTION")) {
            if (common.count > maxListedVehicles) {
                section->line.fail(
                    fmt::format("{} needs VEHICLES, at most {}", section->name, maxListedVehicles));
            }
            if (!placed && instance.depotCount > 1) {
                section->line.fail("with several depots, VEHICLES_DEPOT_SECTION must say where "
                                   "each of the listed vehicles starts");
            }
            listed.resize(common.count, common);
            readSection(*section, property.set, listed);
        }
    }

    if (!listed.empty()) {
        group(listed, instance);
    } else if (placed || instance.depotCount == 1) {
        instance.fleet = {common};
    } else {
        for (int depot = 0; depot < instance.depotCount; ++depot) {
            common.depot = common.endDepot = depot;
            instance.fleet.push_back(common);
        }
        if (common.count != unlimitedCount) {
            notices.push_back(fmt::format("VEHICLES is read as {} at each depot", common.count));
        }
    }
}

} // namespace paretour
