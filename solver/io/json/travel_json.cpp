#include "solver/io/json/travel_json.h"

#include "solver/io/json/packed_bytes.h"
#include "solver/io/json/roads_json.h"
#include "solver/roads/bytes.h"

#include <fmt/format.h>

namespace paretour {
namespace {

Json rowsToJson(const Matrix& matrix) {
    Json rows = Json::array();
    for (int row = 0; row < matrix.size(); ++row) {
        Json& cells = rows.emplace_back(Json::array());
        for (int column = 0; column < matrix.size(); ++column) {
            cells.push_back(jsonNumber(matrix(row, column)));
        }
    }
    return rows;
}

/// Road legs are whole numbers of small units, and a large matrix of them would be far longer as
/// rows. So it is packed, unless some cell is not such a number.
Json matrixToJson(const Matrix& matrix, std::optional<double> unitsPerValue) {
    ByteWriter cells;
    for (int row = 0; unitsPerValue && row < matrix.size(); ++row) {
        for (int column = 0; column < matrix.size(); ++column) {
            const double units = std::round(matrix(row, column) * *unitsPerValue);
            if (units / *unitsPerValue != matrix(row, column) || units > maxMagnitude) {
                return rowsToJson(matrix);
            }
            cells.number(static_cast<std::int64_t>(units));
        }
    }
    return unitsPerValue ? Json(packed(cells.bytes())) : rowsToJson(matrix);
}

Matrix unpackedMatrix(const JsonField& json, int size, double unitsPerValue) try {
    constexpr std::size_t mostBytesPerCell = 6;
    const std::size_t count = static_cast<std::size_t>(size) * size;
    const std::string bytes = unpacked(json, mostBytesPerCell * count);
    ByteReader reader(bytes);
    std::vector<double> cells;
    cells.reserve(std::min(count, bytes.size()));
    while (!reader.atEnd()) {
        cells.push_back(
            static_cast<double>(reader.number(0, static_cast<std::int64_t>(maxMagnitude))) /
            unitsPerValue);
    }
    if (cells.size() != count) {
        json.fail(fmt::format("the packed matrix is not one for {} places", size));
    }
    return {size, std::move(cells)};
} catch (const DamagedData& error) {
    json.fail(error.what());
}

void writeLegs(Json& json, const ProfileLegs& legs, bool areOnRoads) {
    const auto ifOnRoads = [&](double units) {
        return areOnRoads ? std::optional(units) : std::nullopt;
    };
    if (legs.distances) {
        json["distances"] = matrixToJson(*legs.distances, ifOnRoads(roadUnitsPerKilometre));
    }
    if (legs.times) {
        json["times"] = matrixToJson(*legs.times, ifOnRoads(roadUnitsPerMinute));
    }
}

ProfileLegs readLegs(const JsonField& json, int nodeCount) {
    const auto matrixAt = [&](const char* key, double units) -> std::shared_ptr<const Matrix> {
        const std::optional<JsonField> cells = json.find(key);
        if (!cells) {
            return nullptr;
        }
        return std::make_shared<const Matrix>(cells->isText()
                                                  ? unpackedMatrix(*cells, nodeCount, units)
                                                  : matrixFromJson(*cells, nodeCount));
    };
    return {matrixAt("distances", roadUnitsPerKilometre), matrixAt("times", roadUnitsPerMinute)};
}

} // namespace

Matrix matrixFromJson(const JsonField& json, int size, double perUnit) {
    const auto itemsOf = [&](const JsonField& list) {
        std::vector<JsonField> items = list.items();
        if (std::ssize(items) != size) {
            list.fail(fmt::format("expected one entry for each of the {} places, found {}", size,
                                  items.size()));
        }
        return items;
    };
    // The values are collected first, so that no memory is taken for cells that the file lacks.
    std::vector<double> values;
    for (const JsonField& row : itemsOf(json)) {
        for (const JsonField& cell : itemsOf(row)) {
            values.push_back(cell.as<double>() / perUnit);
            if (values.back() < 0) {
                cell.fail("the value is negative");
            }
        }
    }
    return {size, std::move(values)};
}

Json travelToJson(const Travel& travel) {
    Json json{{"metric", nameIn(metricNames, travel.metric)},
              {"rounding", nameIn(roundingNames, travel.rounding)}};
    setUnless(json, "detour_factor", travel.detourFactor, 1);
    setUnless(json, "time_per_distance", travel.timePerDistance, 1);
    if (travel.partlyEstimated) {
        json["partly_estimated"] = true;
    }
    writeLegs(json, {travel.distances, travel.times}, travel.roads != nullptr);
    for (const auto& [name, legs] : travel.profiles) {
        writeLegs(json["profiles"][name], legs, travel.roads != nullptr);
    }
    if (travel.roads) {
        json["roads"] = roadsToJson(*travel.roads);
    }
    return json;
}

Travel travelFromJson(const JsonField& json, int nodeCount) {
    json.allowOnly({"metric", "rounding", "detour_factor", "time_per_distance", "partly_estimated",
                    "distances", "times", "profiles", "roads"});
    Travel travel;
    travel.metric = json["metric"].oneOf(metricNames);
    travel.rounding = json["rounding"].oneOf(roundingNames);
    json.read("partly_estimated", travel.partlyEstimated);
    json.read("detour_factor", travel.detourFactor);
    json.read("time_per_distance", travel.timePerDistance);
    if (travel.detourFactor <= 0 || travel.timePerDistance <= 0) {
        json.fail("detour_factor and time_per_distance must be above 0");
    }
    const ProfileLegs common = readLegs(json, nodeCount);
    travel.distances = common.distances;
    travel.times = common.times;
    if (const std::optional<JsonField> profiles = json.find("profiles")) {
        for (const std::string& name : profiles->keys()) {
            (*profiles)[name].allowOnly({"distances", "times"});
            travel.profiles[name] = readLegs((*profiles)[name], nodeCount);
        }
    }
    if (const std::optional<JsonField> roads = json.find("roads")) {
        if (!common.distances || !common.times || travel.metric != Metric::GreatCircle) {
            roads->fail("roads need the metric great-circle, and both distances and times");
        }
        travel.roads = std::make_shared<const Roads>(roadsFromJson(*roads));
    }
    return travel;
}

} // namespace paretour
