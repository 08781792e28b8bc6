#pragma once

#include "solver/model/geometry.h"

#include <span>

namespace paretour {

/// The azimuthal equidistant projection, from longitude and latitude to kilometres east and north
/// of a centre. Within 1,000 km of that it is true to scale within 0.5 %, also at the poles and
/// across the 180th meridian.
class Projection {
public:
    /// Centred on the middle of the places.
    explicit Projection(std::span<const Point> places);

    [[nodiscard]] Point operator()(const Point& place) const;
    [[nodiscard]] Point placeAt(const Point& projected) const;
    [[nodiscard]] const Point& centre() const { return centre_; }

private:
    Point centre_;
};

} // namespace paretour
