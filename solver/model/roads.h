#pragma once

#include "solver/model/names.h"

#include <array>
#include <cstdint>
#include <map>
#include <memory>

namespace paretour {

/// Who travels, which decides the roads that may be used and the speeds on them.
enum class Profile : std::uint8_t { Car, Truck, Bicycle, Foot };

inline constexpr auto profileNames = std::to_array<Named<Profile>>({
    {Profile::Car, "car"},
    {Profile::Truck, "truck"},
    {Profile::Bicycle, "bicycle"},
    {Profile::Foot, "foot"},
});

/// Road legs are rounded to whole metres and to tenths of a second.
inline constexpr double roadUnitsPerKilometre = 1000;
inline constexpr double roadUnitsPerMinute = 600;

/// Where an instance's road legs come from. At most one of `map` and `server` is set.
struct RoadSource {
    std::string map;    ///< The path of an OpenStreetMap extract.
    std::string server; ///< The URL of an OSRM server.
    Profile profile = Profile::Car;
    /// A truck avoids the roads whose limits are below its height in metres or weight in tonnes.
    double truckHeight = 3.5;
    double truckWeight = 12;

    [[nodiscard]] bool empty() const { return map.empty() && server.empty(); }
    bool operator==(const RoadSource&) const = default;
};

class LegPaths;
struct StreetMap;

/// What an instance with road legs keeps beside its matrices, so that it can be drawn without the
/// extract. An OSRM server gives only matrices, and then both pointers are null.
struct Roads {
    RoadSource source;
    std::shared_ptr<const LegPaths> paths;
    std::shared_ptr<const StreetMap> streets;
    /// The paths of the vehicle types that name a profile of their own, by that name.
    std::map<std::string, std::shared_ptr<const LegPaths>> profilePaths = {};

    /// Returns the paths for a VehicleType::profile, which may be null.
    [[nodiscard]] const LegPaths* pathsFor(const std::string& profile) const {
        const auto own = profilePaths.find(profile);
        return (own == profilePaths.end() ? paths : own->second).get();
    }
};

} // namespace paretour
