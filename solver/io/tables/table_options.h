#pragma once

#include "solver/io/tables/table.h"
#include "solver/io/words/dates.h"
#include "solver/model/geometry.h"

namespace paretour {

enum class DecimalMark : std::uint8_t { Point, Comma };

inline constexpr auto decimalMarkNames = std::to_array<Named<DecimalMark>>({
    {DecimalMark::Point, "point"},
    {DecimalMark::Comma, "comma"},
});

/// The fields whose plain numbers mean nothing without a unit.
inline constexpr auto unitFieldNames = std::to_array<Named<Field>>({
    {Field::Service, "service"},
    {Field::Window, "window"},
    {Field::MaxDuration, "max_duration"},
    {Field::Distance, "distance"},
    {Field::Time, "time"},
});

/// Whether the unit is valid for the field, which must be one of unitFieldNames.
[[nodiscard]] bool isUnitOf(Field field, std::string_view unit);

/// The planner's choices on how to read the tables. Whatever is unset is guessed from the tables.
struct TableOptions {
    std::string sheet; ///< The name of the sheet with the stops.
    ColumnChoices stopColumns;
    ColumnChoices vehicleColumns;
    ColumnChoices depotColumns;
    ColumnChoices placeColumns; ///< For the table of customers that the orders refer to.
    /// Units for the fields of unitFieldNames, which override those in the titles. Field::Window
    /// stands for all times of day.
    std::map<Field, std::string> units;
    std::string day; ///< Only the rows of this day, and those without a day, are planned.
    std::optional<DateOrder> dateOrder;
    std::vector<std::string> depots; ///< The ids or names of the rows that are depots.
    /// The position of a depot without a row: latitude and longitude, or x and y.
    std::optional<std::array<double, 2>> depotAt;
    std::optional<DecimalMark> decimalMark;
    /// The longitudes and latitudes that the planner picked for addresses, by addressKeyOf().
    std::map<std::string, Point> pickedPositions;
    /// If set, messages name the command-line option that helps.
    bool onCommandLine = false;

    /// Sets `depotAt` if the text is two numbers, and otherwise takes it as a row's id or name. An
    /// empty text clears the choice.
    void setDepot(std::string_view text);

    [[nodiscard]] std::string_view option(std::string_view name) const {
        return onCommandLine ? name : "";
    }
    /// Returns a hint such as " (--decimal)" for the end of a message, or an empty text in the
    /// window.
    [[nodiscard]] std::string hint(std::string_view name) const {
        return onCommandLine ? " (" + std::string(name) + ')' : "";
    }
    bool operator==(const TableOptions&) const = default;
};

} // namespace paretour
