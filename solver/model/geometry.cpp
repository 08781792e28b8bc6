#include "solver/model/geometry.h"

#include "solver/model/angles.h"

#include <algorithm>
#include <cmath>

namespace paretour {
namespace {

double tsplibGeo(const Point& from, const Point& to) {
    // The published optima depend on TSPLIB's own short pi and its radius of the earth.
    constexpr double shortPi = 3.141592; // NOLINT(modernize-use-std-numbers)
    constexpr double radius = 6378.388;
    const auto radians = [](double value) { return shortPi * tsplibDegrees(value) / 180; };
    const double across = std::cos(radians(from.y) - radians(to.y));
    const double apart = std::cos(radians(from.x) - radians(to.x));
    const double together = std::cos(radians(from.x) + radians(to.x));
    const double cosine = ((1 + across) * apart - (1 - across) * together) / 2;
    return radius * std::acos(std::clamp(cosine, -1.0, 1.0));
}

double greatCircleKilometres(const Point& from, const Point& to) {
    constexpr double meanRadius = 6371.0088;
    const double north = std::sin((to.y - from.y) * radiansPerDegree / 2);
    const double east = std::sin((to.x - from.x) * radiansPerDegree / 2);
    const double narrowing =
        std::cos(from.y * radiansPerDegree) * std::cos(to.y * radiansPerDegree);
    const double haversine = north * north + narrowing * east * east;
    return 2 * meanRadius * std::asin(std::min(1.0, std::sqrt(haversine)));
}

/// Returns TSPLIB's XRAY distance: the time of the slowest of three motors, of which the first
/// rotates and so may go either way round.
double xray(const Point& gap, const Point& speed) {
    const double turn = std::min(gap.x, std::abs(gap.x - 360));
    return 100 * std::max({turn / speed.x, gap.y / speed.y, gap.z / speed.z});
}

Point onUnitSphere(double latitude, double longitude) {
    const double ring = std::cos(latitude * radiansPerDegree);
    return {ring * std::cos(longitude * radiansPerDegree),
            ring * std::sin(longitude * radiansPerDegree), std::sin(latitude * radiansPerDegree)};
}

} // namespace

double measure(Metric metric, const Point& from, const Point& to) {
    const Point gap{std::abs(from.x - to.x), std::abs(from.y - to.y), std::abs(from.z - to.z)};
    switch (metric) {
    case Metric::Euclidean: return std::sqrt(gap.x * gap.x + gap.y * gap.y + gap.z * gap.z);
    case Metric::Manhattan: return gap.x + gap.y + gap.z;
    case Metric::Maximum: return std::max({gap.x, gap.y, gap.z});
    case Metric::TsplibAtt: return std::sqrt((gap.x * gap.x + gap.y * gap.y) / 10);
    case Metric::TsplibGeo: return tsplibGeo(from, to) + 1;
    case Metric::TsplibXray1: return xray(gap, {1, 1, 1});
    case Metric::TsplibXray2: return xray(gap, {1.25, 1.5, 1.15});
    case Metric::GreatCircle: return greatCircleKilometres(from, to);
    }
    return 0;
}

double tsplibDegrees(double coordinate) {
    const double degrees = std::trunc(coordinate);
    return degrees + 5 * (coordinate - degrees) / 3;
}

Point embedded(Metric metric, const Point& point) {
    if (metric == Metric::GreatCircle) {
        return onUnitSphere(point.y, point.x);
    }
    if (metric == Metric::TsplibGeo) {
        return onUnitSphere(tsplibDegrees(point.x), tsplibDegrees(point.y));
    }
    return point;
}

} // namespace paretour
