#pragma once

#include "solver/roads/streets/street_map.h"

#include <optional>
#include <set>

namespace paretour {

/// The part of an extract that is read for the map around some places. It is a square on a coarse
/// grid, so that another day's stops in the same district mostly get the same area. Its margin is
/// at least half as wide as the places are spread.
class MapArea {
public:
    /// There must be a place. The area does not reach beyond `extract`.
    MapArea(std::span<const Point> places, const std::optional<GeoBox>& extract);

    [[nodiscard]] const GeoBox& box() const { return box_; }
    /// Returns whether this kind is read throughout the box. A wide area has its minor kinds only
    /// where isNearPlaces() holds.
    [[nodiscard]] bool hasEverywhere(FeatureKind kind) const;
    [[nodiscard]] bool isNearPlaces(const Point& position) const;
    /// Returns whether the box is over 500 km wide, and so may hold most of a large extract.
    [[nodiscard]] bool isVast() const { return spread_ > 1; }
    /// Returns a text that is the same for areas that read the same.
    [[nodiscard]] std::string key() const;

private:
    GeoBox box_;
    double spread_ = 0; ///< A power of two, in degrees of latitude, within which the places lie.
    std::set<std::pair<int, int>> nearCells_;
};

/// Returns the part that both boxes have, which may be empty.
[[nodiscard]] GeoBox overlapOf(const GeoBox& first, const GeoBox& second);

} // namespace paretour
