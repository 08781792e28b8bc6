#pragma once

#include "solver/io/tables/title.h"

#include <cstdint>
#include <optional>
#include <span>
#include <string>

/// What the columns of a planner's tables can stand for, and the titles that they go by.
namespace paretour {

enum class Field : std::uint8_t {
    Id,
    Name,
    Type,
    Lat,
    Lon,
    LatLon,
    LonLat,
    X,
    Y,
    Demand,
    Service,
    Opens,
    Closes,
    Window,
    Count,
    Depot,
    EndDepot,
    Capacity,
    MaxDuration,
    Start,
    End,
    Open,
    FixedCost,
    CostPerDistance,
    From,
    To,
    Distance,
    Time,
    Value,
    Plan,
    Route,
    Vehicle,
    Order,
    Kind,
    Stop,
    Place,
    Day,
    Active,
    DepotLat,
    DepotLon,
    MaxStops,
    Profile,
    Address,
    HouseNumber,
    Postcode,
    Town,
    Country
};

/// A title fits the pattern if one of its words has a term of `head`. If there is a `qualifier`,
/// another word must have one of its terms.
struct TitlePattern {
    Terms head = {};
    Terms qualifier = {};
};

struct FieldInfo {
    Field value;
    std::string_view name;  ///< The field's name on the command line.
    std::string_view label; ///< The field's name in the window.
    /// The titles that name the field exactly, as keyOf() spells them, separated by spaces and with
    /// the likeliest first. They take precedence over the patterns.
    std::string_view keys;
    /// The keys that often mean something else. A title that fits a pattern takes precedence over
    /// them.
    std::string_view vagueKeys = {};
    std::array<TitlePattern, 8> patterns = {}; ///< The likeliest first.
    /// The other terms that a title may have beside those of a pattern. Any further known word
    /// rules the title out.
    Terms context = {};
};

using Fields = std::span<const FieldInfo>;

[[nodiscard]] Fields stopFields();
[[nodiscard]] Fields vehicleFields();
/// The fields of a matrix that has a row for each pair of places.
[[nodiscard]] Fields legFields();
/// The fields of an exported table of visits.
[[nodiscard]] Fields visitFields();
/// The fields of a planner's own list of routes.
[[nodiscard]] Fields routeListFields();

[[nodiscard]] const FieldInfo& infoOf(Fields fields, Field field);

/// How well a title fits a field. A lesser rank is a better fit.
struct TitleRank {
    enum class Fit : std::uint8_t {
        Key,      ///< The whole title is one of the field's keys.
        Words,    ///< All its words are known, and fit a pattern.
        VagueKey, ///< It is one of the vague keys.
        SomeWords ///< Its known words fit a pattern, but it has others.
    };

    Fit fit;
    std::size_t order; ///< The position of the key or the pattern in its list.

    auto operator<=>(const TitleRank&) const = default;
};

/// Returns nothing if the title does not fit the field.
[[nodiscard]] std::optional<TitleRank> rankOf(const Title& title, const FieldInfo& field);

} // namespace paretour
