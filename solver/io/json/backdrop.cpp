#include "solver/io/json/backdrop.h"

#include <fmt/format.h>
#include <ranges>

namespace paretour {
namespace {

std::vector<Point> lineOf(const JsonField& positions) {
    std::vector<Point> line;
    for (const JsonField& position : positions.items()) {
        const std::vector<JsonField> values = position.items();
        if (values.size() < 2) {
            position.fail("expected a longitude and a latitude");
        }
        const Point& point =
            line.emplace_back(Point{values[0].as<double>(), values[1].as<double>(), 0});
        // Some files pass the 180th meridian by a hair.
        if (std::abs(point.x) > 181 || std::abs(point.y) > 90.001) {
            position.fail("this is no longitude and latitude; save the file in WGS 84");
        }
    }
    return line;
}

} // namespace

Polylines polylinesFromGeoJson(const JsonField& root) {
    // The values still to be read. One without a depth is a GeoJSON object. One with a depth is a
    // nested list whose lines lie that many levels down.
    std::vector<std::pair<JsonField, std::optional<int>>> open{{root, std::nullopt}};
    Polylines lines;
    std::size_t points = 0;
    const auto addAll = [&](const JsonField& list, std::optional<int> depth) {
        const std::vector<JsonField> items = list.items();
        for (const JsonField& item : items | std::views::reverse) {
            open.emplace_back(item, depth);
        }
    };
    while (!open.empty()) {
        const auto [field, depth] = std::move(open.back());
        open.pop_back();
        const std::string type = depth ? "" : field["type"].text();
        if (depth == 0) {
            points += lines.emplace_back(lineOf(field)).size();
        } else if (depth) {
            addAll(field, *depth - 1);
        } else if (type == "FeatureCollection" || type == "GeometryCollection") {
            addAll(field[type == "FeatureCollection" ? "features" : "geometries"], std::nullopt);
        } else if (type == "Feature") {
            if (const std::optional<JsonField> geometry = field.find("geometry")) {
                open.emplace_back(*geometry, std::nullopt);
            }
        } else if (type == "LineString" || type == "MultiLineString" || type == "Polygon" ||
                   type == "MultiPolygon") {
            open.emplace_back(field["coordinates"], type == "LineString"     ? 0
                                                    : type == "MultiPolygon" ? 2
                                                                             : 1);
        } else if (type != "Point" && type != "MultiPoint") {
            field.fail(excerpt(type) + " is no type of GeoJSON");
        }
        if (points > maxBackdropPoints) {
            root.fail(fmt::format(
                "there are more than the limit of {} points; simplify it, or cut out your area",
                maxBackdropPoints));
        }
    }
    return lines;
}

Polylines readBackdrop(const Text& text) {
    const Json json = parseJson(text);
    Polylines lines = polylinesFromGeoJson({json, text.file()});
    if (lines.empty()) {
        text.fail("there are no lines or polygons in it");
    }
    return lines;
}

Json polylinesToGeoJson(const Polylines& lines) {
    Json coordinates = Json::array();
    for (const std::vector<Point>& line : lines) {
        Json& positions = coordinates.emplace_back(Json::array());
        for (const Point& point : line) {
            positions.push_back({point.x, point.y});
        }
    }
    return {{"type", "MultiLineString"}, {"coordinates", std::move(coordinates)}};
}

} // namespace paretour
