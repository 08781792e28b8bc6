#pragma once

#include "solver/model/angles.h"
#include "solver/model/geometry.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace paretour {

inline constexpr double kilometresPerDegreeNorth = 111.2;

/// A range of longitudes and latitudes. A default box is empty. No box wraps round the 180th
/// meridian, so one around places on both sides of it spans all the longitudes between them.
struct GeoBox {
    double west = 180;
    double south = 90;
    double east = -180;
    double north = -90;

    [[nodiscard]] static GeoBox around(std::span<const Point> places) {
        GeoBox box;
        std::ranges::for_each(places, [&](const Point& place) { box.extend(place); });
        return box;
    }

    void extend(const Point& place) {
        *this = {std::min(west, place.x), std::min(south, place.y), std::max(east, place.x),
                 std::max(north, place.y)};
    }
    [[nodiscard]] bool empty() const { return east < west; }
    [[nodiscard]] bool contains(const Point& place) const {
        return place.x >= west && place.x <= east && place.y >= south && place.y <= north;
    }
    /// Returns the box with a margin of at least this width on every side. It must not be empty.
    [[nodiscard]] GeoBox widened(double kilometres) const {
        const double up = kilometres / kilometresPerDegreeNorth;
        const double farthest = std::min(89.0, std::max(-south, north) + up);
        const double across = up / std::cos(farthest * radiansPerDegree);
        return {std::max(-180.0, west - across), std::max(-90.0, south - up),
                std::min(180.0, east + across), std::min(90.0, north + up)};
    }

    bool operator==(const GeoBox&) const = default;
};

} // namespace paretour
