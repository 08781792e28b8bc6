#include "solver/distance/layout.h"

#include "solver/distance/arrangement.h"
#include <cmath>
#include <numbers>

namespace paretour {
namespace {

/// Longitudes shrink with the cosine of the mean latitude, so that shapes look right.
void flatten(std::vector<Point>& points) {
    double latitude = 0;
    for (const Point& point : points) {
        latitude += point.y / static_cast<double>(points.size());
    }
    for (Point& point : points) {
        point.x *= std::cos(latitude * std::numbers::pi / 180);
    }
}

} // namespace

Layout layoutOf(const Instance& instance) {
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
    if (metric == Metric::TsplibGeo || metric == Metric::GreatCircle) {
        flatten(layout.points);
    }
    return layout;
}

} // namespace paretour
