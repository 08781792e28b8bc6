#include "solver/distance/layout.h"

#include "solver/distance/arrangement.h"
#include "solver/distance/projection.h"

#include <algorithm>
#include <cmath>

namespace paretour {
namespace {

/// Lines break off near the far side of the earth, which the projection spreads all around the map.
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

Layout layoutOf(const Instance& instance, const Polylines* backdrop) {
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
    const Projection projection(layout.points);
    std::ranges::transform(layout.points, layout.points.begin(), projection);
    layout.unit = "km";
    if (backdrop != nullptr) {
        layout.backdrop = std::make_shared<const Polylines>(projected(*backdrop, projection));
    }
    return layout;
}

} // namespace paretour
