#pragma once

#include "solver/roads/streets/street_map.h"

namespace paretour {

/// Returns the map as it is if it serialises to at most `mostBytes`. Otherwise its lines get
/// coarser with their distance from the places, and features are left out until it fits. Minor and
/// distant features go first. There must be a place.
[[nodiscard]] StreetMap thinnedTo(std::size_t mostBytes, StreetMap map,
                                  std::span<const Point> places);

} // namespace paretour
