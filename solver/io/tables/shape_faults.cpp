#include "solver/io/tables/shape_faults.h"

#include "solver/io/tables/column_content.h"
#include "solver/io/tables/position_columns.h"
#include "solver/io/tables/sheet_roles.h"
#include "solver/text/lists.h"

#include <fmt/format.h>

#include <algorithm>

namespace paretour {
namespace {

std::string titlesIn(const Table& table) {
    std::vector<std::string> titles;
    for (const Column& column : table.columns) {
        if (!column.isBlank) {
            titles.push_back(excerpt(column.name));
        }
    }
    return someOf(titles, 12);
}

/// Why the sheet is not the one with the stops, if it seems not to be.
std::optional<std::string> wrongSheet(const TableFile& tableFile, const Table& stops,
                                      const TableOptions& options) {
    const Sheet& sheet = *stops.sheet;
    std::vector<std::string> placed;
    std::vector<std::string> others;
    for (const Sheet& other : tableFile.sheets) {
        if (&other != &sheet) {
            (namesPositions(other) ? placed : others).push_back(excerpt(other.name));
        }
    }
    if (std::ranges::count(sheetsFor(tableFile, SheetRole::Vehicles), &sheet) > 0) {
        return "this is a table of vehicles, not of stops; " +
               (tableFile.sheets.size() > 1
                    ? "choose the sheet with the stops" + options.hint("--sheet NAME")
                    : "open the stops, and add it to them" + options.hint("--fleet FILE"));
    }
    if (!placed.empty()) {
        return fmt::format(
            "this sheet has no positions, and no column of it refers to a sheet that "
            "has; choose the sheet with the stops{}, such as {}",
            options.hint("--sheet NAME"), someOf(placed));
    }
    const bool hasNoField = std::ranges::none_of(
        stops.columns, [](const Column& column) { return column.field.has_value(); });
    if (hasNoField && !others.empty() && stops.header->width() > 0) {
        return fmt::format(
            "this sheet has no titles of stops, only {}; choose the sheet with the stops{}, or "
            "its columns. The others are {}",
            titlesIn(stops), options.hint("--sheet NAME"), someOf(others, 20));
    }
    return std::nullopt;
}

std::string whyNoPositions(const TableFile& tableFile, const Table& stops,
                           const TableOptions& options) {
    using enum Field;
    const std::string choose = "choose them" + options.hint("--column lat=TITLE");
    for (const auto& [one, other] : {std::pair(Lat, Lon), {Lon, Lat}, {X, Y}, {Y, X}}) {
        if (stops.has(one)) {
            const std::string_view missing = infoOf(stopFields(), other).name;
            return fmt::format("there is a column {} for {}, but none for {}; choose it{}",
                               excerpt(stops.column(one).name), infoOf(stopFields(), one).name,
                               missing, options.hint(fmt::format("--column {}=TITLE", missing)));
        }
    }
    if (const std::optional<std::string> cause = wrongSheet(tableFile, stops, options)) {
        return *cause;
    }
    if (stops.header->width() == 0) {
        return "the table needs a header with its columns' titles, such as id, lat, lon, demand";
    }
    std::vector<std::string> degrees;
    for (int column = 0; column < std::ssize(stops.columns); ++column) {
        if (!stops.columns[column].field && holdsDegrees(stops, column)) {
            degrees.push_back(excerpt(stops.columns[column].name));
        }
    }
    if (degrees.size() > 1) {
        return fmt::format("no title is known as lat or lon, but {} could hold them; {}",
                           someOf(degrees), choose);
    }
    const auto address = std::ranges::find_if(stops.columns, [](const Column& column) {
        return column.title.phrase.mentions(Term::Address);
    });
    if (address != stops.columns.end()) {
        return fmt::format(
            "the stops have no positions, and {} is not read as their addresses; choose the column "
            "with those{}, or add columns lat and lon, or a matrix of distances",
            excerpt(address->name), options.hint("--column address=TITLE"));
    }
    if (stops.columns.size() == 1) {
        return fmt::format(
            "the table has only one column, {}; part its cells with commas, semicolons or "
            "tabs, or add a matrix of distances to this list",
            titlesIn(stops));
    }
    return fmt::format(
        "there are no columns lat and lon, or x and y, among {}; {}, or add a table of the "
        "customers' positions{}, or a matrix of distances",
        titlesIn(stops), choose, options.hint("--places FILE"));
}

} // namespace

void checkShape(const TableFiles& files, const TableSet& tables, const TableOptions& options) {
    const Table& stops = *tables.stops;
    const Table& placed = tables.positions();
    const std::string header = stops.sheet->place(*stops.header);
    const bool hasHalf = stops.has(Field::Lat) || stops.has(Field::Lon) || stops.has(Field::X) ||
                         stops.has(Field::Y);
    const bool isNoStops =
        std::ranges::count(sheetsFor(*files.main, SheetRole::Vehicles), stops.sheet) > 0;
    if (!hasPositions(placed) && (hasHalf || isNoStops || !tables.hasMatrix())) {
        throw FileError(header, whyNoPositions(*files.main, stops, options));
    }
    if (stops.rows.empty()) {
        throw FileError(header, "there are no stops below the header");
    }
    if (tables.depots && hasPositions(placed) &&
        (hasLatitudes(*tables.depots) != hasLatitudes(placed) || !hasPositions(*tables.depots))) {
        throw FileError(
            tables.depots->sheet->place(*tables.depots->header),
            "the depots need the same kind of position as the stops; choose their columns" +
                options.hint("--depots-column lat=TITLE"));
    }
}

} // namespace paretour
