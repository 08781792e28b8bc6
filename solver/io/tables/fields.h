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
    MaxStops
};

/// A title fits if one of its words has a term of `head`, and another one a term of `qualifier`,
/// where there is a qualifier.
struct TitlePattern {
    Terms head = {};
    Terms qualifier = {};
};

struct FieldInfo {
    Field value;
    std::string_view name;  ///< On the command line.
    std::string_view label; ///< In the planner's words.
    /// Whole titles, as keys with spaces between; the likeliest first. They win over the patterns.
    std::string_view keys;
    /// Those of the keys that often mean something else, and so yield to the patterns.
    std::string_view vagueKeys = {};
    std::array<TitlePattern, 8> patterns = {}; ///< The likeliest first.
    Terms context = {}; ///< What else may stand in such a title. Any other known word rules it out.
};

using Fields = std::span<const FieldInfo>;

[[nodiscard]] Fields stopFields();
[[nodiscard]] Fields vehicleFields();
/// Of a matrix with a row for each pair.
[[nodiscard]] Fields legFields();
/// Of exported plans.
[[nodiscard]] Fields visitFields();
/// Of a planner's own.
[[nodiscard]] Fields routeListFields();

[[nodiscard]] const FieldInfo& infoOf(Fields fields, Field field);

/// How well a title fits a field. The lower is the likelier.
struct TitleRank {
    enum class Fit : std::uint8_t {
        Key,      ///< The whole title is one of the field's keys.
        Words,    ///< All its words are known, and fit a pattern.
        VagueKey, ///< It is one of the vague keys.
        SomeWords ///< Its known words fit a pattern, but it has others.
    };

    Fit fit;
    std::size_t order; ///< Among the keys, or the patterns.

    auto operator<=>(const TitleRank&) const = default;
};

/// Nothing for a title that is not the field's.
[[nodiscard]] std::optional<TitleRank> rankOf(const Title& title, const FieldInfo& field);

} // namespace paretour
