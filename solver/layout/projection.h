#pragma once

#include "solver/model/geometry.h"

#include <span>

namespace paretour {

/// The azimuthal equidistant projection, from longitude and latitude to kilometres east and north
/// of a centre. Within 1,000 km of the centre it is true to scale within 0.5 %, also at the poles
/// and across the 180th meridian.
class Projection {
public:
    /// Centres the projection on the mean of the places.
    explicit Projection(std::span<const Point> places);

    [[nodiscard]] Point operator()(const Point& place) const;
    /// Inverts the projection: returns the longitude and latitude of a projected point.
    [[nodiscard]] Point placeAt(const Point& projected) const;
    [[nodiscard]] const Point& centre() const { return centre_; }

private:
    Point centre_;
};

} // namespace paretour
