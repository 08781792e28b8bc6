#include "solver/distance/layout.h"

#include <algorithm>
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

/// Stress minimisation by relaxing pairs one at a time with a shrinking step. The pairs follow a
/// fixed pattern, so an instance always looks the same.
std::vector<Point> pointsFromDistances(const Instance& instance) {
    const int count = instance.nodeCount();
    const auto wanted = [&](int a, int b) {
        return (instance.distance(a, b) + instance.distance(b, a)) / 2;
    };
    std::vector<Point> points(count);
    for (int node = 0; node < count; ++node) {
        const double angle = node * 2 * std::numbers::pi / std::numbers::phi;
        points[node] = {wanted(0, node) * std::cos(angle), wanted(0, node) * std::sin(angle), 0};
    }
    const int sweeps = std::clamp(2'000'000 / count, 200, 4000);
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        const double step = 0.5 * std::pow(0.01, static_cast<double>(sweep) / sweeps);
        const int offset = 1 + static_cast<int>(sweep * std::int64_t{104'729} % (count - 1));
        for (int a = 0; a < count; ++a) {
            const int b = (a + offset) % count;
            const double dx = points[a].x - points[b].x;
            const double dy = points[a].y - points[b].y;
            const double length = std::max(std::sqrt(dx * dx + dy * dy), 1e-9);
            const double pull = step * (length - wanted(a, b)) / length;
            points[a] = {points[a].x - pull * dx, points[a].y - pull * dy, 0};
            points[b] = {points[b].x + pull * dx, points[b].y + pull * dy, 0};
        }
    }
    return points;
}

} // namespace

Layout layoutOf(const Instance& instance) {
    if (!instance.hasCoordinates) {
        return {pointsFromDistances(instance), true};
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
