#include "solver/io/tables/row_position.h"

#include "solver/io/tables/compound_cells.h"
#include "solver/io/tables/position_columns.h"

#include <algorithm>

namespace paretour {
namespace {

std::optional<double> planeCoordinate(CellReader& cells, const CellReader::CellRef& ref) {
    const std::optional<double> value =
        ref.cell->empty() ? cells.failToBe(ref, "a number") : cells.number(ref);
    return value ? std::optional(*value * kilometresPer(cells.unitOf(ref)).value_or(1))
                 : std::nullopt;
}

} // namespace

bool hasCoordinatesIn(const Table& table, const Row& row) {
    using enum Field;
    return hasCoordinateColumns(table) &&
           std::ranges::any_of(std::array{Lat, Lon, LatLon, LonLat, X, Y},
                               [&](Field field) { return !table.cell(row, field).empty(); });
}

bool hasPositionGaps(const Table& table) {
    return hasCoordinateColumns(table) && hasLatitudes(table) &&
           std::ranges::any_of(table.rows,
                               [&](const Row* row) { return !hasCoordinatesIn(table, *row); });
}

std::optional<Point> coordinatesIn(CellReader& cells, const Row& row) {
    const Table& table = cells.table();
    std::optional<double> x;
    std::optional<double> y;
    if (table.has(Field::Lat) && table.has(Field::Lon)) {
        y = cells.degrees(cells.at(row, Field::Lat), true);
        x = cells.degrees(cells.at(row, Field::Lon), false);
    } else if (hasLatitudes(table)) {
        const int column = table.columnOf(table.has(Field::LatLon) ? Field::LatLon : Field::LonLat);
        auto [latitude, longitude] = splitPair(row[column]);
        if (!table.has(Field::LatLon)) {
            std::swap(latitude, longitude);
        }
        y = cells.degrees({&row, column, &latitude}, true);
        x = y ? cells.degrees({&row, column, &longitude}, false) : std::nullopt;
    } else {
        x = planeCoordinate(cells, cells.at(row, Field::X));
        y = planeCoordinate(cells, cells.at(row, Field::Y));
    }
    return x && y ? std::optional(Point{*x, *y, 0}) : std::nullopt;
}

} // namespace paretour
