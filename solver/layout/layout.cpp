#include "solver/layout/layout.h"

#include "solver/layout/arrangement.h"
#include "solver/layout/projection.h"
#include "solver/layout/road_layout.h"

#include <algorithm>
#include <cmath>

namespace paretour {
namespace {

/// Projects the lines, and cuts them near the antipode, which the projection smears around the map.
Polylines projected(const Polylines& lines, const Projection& projection) {
    constexpr double farthest = 15'000;
    Polylines result;
    for (const std::vector<Point>& line : lines) {
        result.emplace_back();
        for (const Point& place : line) {
            if (const Point point = projection(place); std::hypot(point.x, point.y) < farthest) {
                result.back().push_back(point);
            } else if (!result.back().empty()) {
                result.emplace_back();
            }
        }
    }
    return result;
}

} // namespace

Layout layoutOf(const Instance& instance, const Polylines* backdrop,
                const std::optional<Projection>& earlier) {
    if (!instance.hasCoordinates) {
        const auto between = [&](int a, int b) {
            return (instance.distance(a, b) + instance.distance(b, a)) / 2;
        };
        return {scaledToPlane(instance.nodeCount(), between), true};
    }
    const Metric metric = instance.travel.metric;
    Layout layout;
    for (const Node& node : instance.nodes) {
        const Point& at = node.position;
        layout.points.push_back(
            metric == Metric::TsplibGeo ? Point{tsplibDegrees(at.y), tsplibDegrees(at.x), 0} : at);
    }
    if (metric != Metric::TsplibGeo && metric != Metric::GreatCircle) {
        layout.unit = instance.travel.distances ? "" : instance.units.distance;
        layout.backdrop =
            backdrop != nullptr ? std::make_shared<const Polylines>(*backdrop) : nullptr;
        return layout;
    }
    const Projection projection =
        layout.projection.emplace(earlier.value_or(Projection(layout.points)));
    std::ranges::transform(layout.points, layout.points.begin(), projection);
    layout.unit = "km";
    if (backdrop != nullptr) {
        layout.backdrop = std::make_shared<const Polylines>(projected(*backdrop, projection));
    }
    if (instance.travel.roads) {
        layout.roads = std::make_shared<const RoadLayout>(instance.travel.roads, projection);
    }
    return layout;
}

Point positionAt(const Instance& instance, const Layout& layout, const Point& point, double grain) {
    constexpr double kilometresPerDegree = 111;
    const Point place = layout.projection ? layout.projection->placeAt(point) : point;
    const double scale = std::pow(
        10.0,
        std::clamp(std::ceil(-std::log10(layout.projection ? grain / kilometresPerDegree : grain)),
                   0.0, 9.0));
    const auto cut = [&](double value) { return std::round(value * scale) / scale; };
    const auto withMinutes = [&](double degrees) {
        return cut(std::trunc(degrees) + 0.6 * (degrees - std::trunc(degrees)));
    };
    return instance.travel.metric == Metric::TsplibGeo
               ? Point{withMinutes(place.y), withMinutes(place.x), 0}
               : Point{cut(place.x), cut(place.y), 0};
}

} // namespace paretour
