#include "solver/io/exports/geojson.h"

#include "solver/io/exports/plan_sheets.h"
#include "solver/io/exports/route_course.h"
#include "solver/io/json/json_field.h"
#include "solver/roads/streets/street_map.h"
#include "solver/text/quantities.h"

#include <cmath>

namespace paretour {
namespace {

/// The features have the columns of the tables, so that all exports agree.
Json propertiesOf(const OutputSheet& sheet, std::size_t row) {
    Json properties = Json::object();
    for (std::size_t column = 0; column < sheet.rows[row].size(); ++column) {
        const OutputCell& cell = sheet.rows[row][column];
        Json& value = properties[std::get<std::string>(sheet.rows.front()[column])];
        if (const auto* text = std::get_if<std::string>(&cell)) {
            value = text->empty() ? Json() : Json(*text);
        } else if (const auto* minutes = std::get_if<Minutes>(&cell)) {
            value = formatClock(minutes->value);
        } else {
            value = jsonNumber(std::get<double>(cell));
        }
    }
    return properties;
}

/// The standard wants a line cut where it crosses the 180th meridian.
Json lineOf(const Instance& instance, const Route& route) {
    Json parts = Json::array({Json::array()});
    const Point* last = nullptr;
    for (const Point& at : courseOf(instance, route)) {
        if (last != nullptr && std::abs(at.x - last->x) > 180) {
            const double edge = std::copysign(180, last->x);
            const double span = at.x + 2 * edge - last->x;
            const double latitude =
                std::lerp(last->y, at.y, span == 0 ? 0 : (edge - last->x) / span);
            parts.back().push_back({edge, latitude});
            parts.emplace_back(Json::array()).push_back({-edge, latitude});
        }
        parts.back().push_back({at.x, at.y});
        last = &at;
    }
    const bool isWhole = parts.size() == 1;
    return {{"type", isWhole ? "LineString" : "MultiLineString"},
            {"coordinates", isWhole ? parts[0] : parts}};
}

Json featureOf(Json geometry, Json properties) {
    return {{"type", "Feature"},
            {"geometry", std::move(geometry)},
            {"properties", std::move(properties)}};
}

} // namespace

std::string writeGeoJson(const Instance& instance, std::span<const LabelledPlan> plans) {
    Json features = Json::array();
    const OutputSheet routes = routesSheet(instance, plans);
    std::size_t row = 0;
    for (const LabelledPlan& plan : plans) {
        for (const Route& route : plan.plan().routes) {
            if (!route.stops.empty()) {
                Json properties = propertiesOf(routes, ++row);
                properties.emplace("kind", "route");
                features.push_back(featureOf(lineOf(instance, route), std::move(properties)));
            }
        }
    }
    const OutputSheet visits = visitsSheet(instance, plans);
    for (row = 1; row < visits.rows.size(); ++row) {
        Json properties = propertiesOf(visits, row);
        Json point{{"type", "Point"}, {"coordinates", {properties["lon"], properties["lat"]}}};
        properties.erase("lon");
        properties.erase("lat");
        features.push_back(featureOf(std::move(point), std::move(properties)));
    }
    Json collection{{"type", "FeatureCollection"}};
    if (needsMapCredit(instance.travel.roads.get())) {
        collection["attribution"] = mapCredit;
    }
    collection["features"] = std::move(features);
    return dumpJson(collection);
}

} // namespace paretour
