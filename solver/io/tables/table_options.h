#pragma once

#include "solver/io/tables/table.h"
#include "solver/model/geometry.h"

namespace paretour {

enum class DecimalMark : std::uint8_t { Point, Comma };

inline constexpr auto decimalMarkNames = std::to_array<Named<DecimalMark>>({
    {DecimalMark::Point, "point"},
    {DecimalMark::Comma, "comma"},
});

/// What the planner says where the tables do not. Unset means as they suggest.
struct TableOptions {
    std::string sheet; ///< With the stops.
    ColumnChoices stopColumns;
    ColumnChoices vehicleColumns;
    std::vector<std::string> depots; ///< Ids or names of rows.
    /// For a depot that is no row: latitude and longitude, or x and y.
    std::optional<std::array<double, 2>> depotAt;
    std::optional<DecimalMark> decimalMark;
    bool onCommandLine = false; ///< Messages then name the option that helps.

    /// From one text: two numbers are a position, all else is a row, and nothing is no choice.
    void setDepot(std::string_view text);

    [[nodiscard]] std::string_view option(std::string_view name) const {
        return onCommandLine ? name : "";
    }
    /// " (--decimal)", to end a message with.
    [[nodiscard]] std::string hint(std::string_view name) const {
        return onCommandLine ? " (" + std::string(name) + ')' : "";
    }
    bool operator==(const TableOptions&) const = default;
};

} // namespace paretour
