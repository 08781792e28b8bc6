#include "solver/io/tables/load_columns.h"

#include "solver/io/tables/spelling.h"

#include <fmt/format.h>

#include <algorithm>

namespace paretour {
namespace {

/// "weight", "pallets" and the like; empty where the title does not say.
std::string measureOf(const Title& title) {
    if (kilogramsPer(title.unit) || placeIn("weight gewicht poids maxweight payload", title.key)) {
        return title.unit.empty() || kilogramsPer(title.unit) ? "weight" : title.unit;
    }
    if (placeIn("l litres liters m3 m³", title.unit)) {
        return "volume";
    }
    return placeIn("volume pallets parcels boxes crates packages", title.key) ? title.key
                                                                              : title.unit;
}

std::string measureOf(const Table& table, Field field) {
    return table.has(field) ? measureOf(table.columns[table.columnOf(field)].title) : "";
}

} // namespace

void chooseDemandColumn(Table& stops, const Table& vehicles) {
    const std::string wanted = measureOf(vehicles, Field::Capacity);
    const FieldInfo& demand = *std::ranges::find(stopFields(), Field::Demand, &FieldInfo::value);
    const auto fits = [&](const Column& column) {
        const std::optional<std::size_t> rank = column.title.rankFor(demand);
        return rank && !column.field && (rank == 0 || measureOf(column.title) == wanted);
    };
    if (!wanted.empty() && std::ranges::count_if(stops.columns, fits) == 1) {
        std::ranges::find_if(stops.columns, fits)->field = Field::Demand;
    }
}

void noteUnlikeLoads(const Table& stops, const Table& vehicles, Findings& findings) {
    const std::string needed = measureOf(stops, Field::Demand);
    const std::string held = measureOf(vehicles, Field::Capacity);
    if (!needed.empty() && !held.empty() && needed != held) {
        findings.notices.push_back(fmt::format(
            "{}: the demand {} is held against the capacity {}; do they measure the same?",
            stops.sheet->place(), excerpt(stops.columns[stops.columnOf(Field::Demand)].name),
            excerpt(vehicles.columns[vehicles.columnOf(Field::Capacity)].name)));
    }
}

} // namespace paretour
