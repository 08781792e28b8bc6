#pragma once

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
    Stop
};

struct FieldInfo {
    Field value;
    std::string_view name;  ///< On the command line.
    std::string_view label; ///< In the planner's words.
    std::string_view keys;  ///< Of its titles, with spaces between; the likeliest first.
};

using Fields = std::span<const FieldInfo>;

[[nodiscard]] Fields stopFields();
[[nodiscard]] Fields vehicleFields();
/// Of a matrix with a row for each pair.
[[nodiscard]] Fields legFields();
/// Of exported plans.
[[nodiscard]] Fields visitFields();
/// Of a planner's own.
[[nodiscard]] Fields rotaFields();

/// A column's or a sheet's title, taken apart: "Weight (kg)", "service_min".
struct Title {
    explicit Title(std::string_view text);

    std::string key;      ///< Without the unit.
    std::string wholeKey; ///< With a unit that is not in brackets: "cost per km".
    std::string unit;     ///< Folded.
    std::string unitAsTyped;

    /// Lower for a likelier title of the field; nothing for one that is not its title.
    [[nodiscard]] std::optional<std::size_t> rankFor(const FieldInfo& field) const;
};

} // namespace paretour
