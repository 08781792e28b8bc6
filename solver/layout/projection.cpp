#include "solver/layout/projection.h"

#include "solver/model/angles.h"

#include <algorithm>
#include <cmath>

namespace paretour {

Projection::Projection(std::span<const Point> places) {
    Point sum;
    for (const Point& place : places) {
        const Point onSphere = embedded(Metric::GreatCircle, place);
        sum = {sum.x + onSphere.x, sum.y + onSphere.y, sum.z + onSphere.z};
    }
    centre_ = {std::atan2(sum.y, sum.x) / radiansPerDegree,
               std::atan2(sum.z, std::hypot(sum.x, sum.y)) / radiansPerDegree, 0};
}

Point Projection::placeAt(const Point& projected) const {
    const double kilometresPerRadian =
        measure(Metric::GreatCircle, {0, 0, 0}, {1, 0, 0}) / radiansPerDegree;
    const double arc = std::hypot(projected.x, projected.y) / kilometresPerRadian;
    const double bearing = std::atan2(projected.x, projected.y);
    const double from = centre_.y * radiansPerDegree;
    const double to = std::asin(std::clamp(std::sin(from) * std::cos(arc) +
                                               std::cos(from) * std::sin(arc) * std::cos(bearing),
                                           -1.0, 1.0));
    const double across = std::atan2(std::sin(bearing) * std::sin(arc) * std::cos(from),
                                     std::cos(arc) - std::sin(from) * std::sin(to));
    return {std::remainder(centre_.x + across / radiansPerDegree, 360), to / radiansPerDegree, 0};
}

Point Projection::operator()(const Point& place) const {
    const double from = centre_.y * radiansPerDegree;
    const double to = place.y * radiansPerDegree;
    const double across = (place.x - centre_.x) * radiansPerDegree;
    const double bearing = std::atan2(std::sin(across) * std::cos(to),
                                      std::cos(from) * std::sin(to) -
                                          std::sin(from) * std::cos(to) * std::cos(across));
    const double distance = measure(Metric::GreatCircle, centre_, place);
    return {distance * std::sin(bearing), distance * std::cos(bearing), 0};
}

} // namespace paretour
