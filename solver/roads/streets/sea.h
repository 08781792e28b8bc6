#pragma once

#include "solver/roads/geo_box.h"

#include <optional>

namespace paretour {

/// Returns the rings of the sea within the box, from coastlines that are joined and clipped to it.
/// As in OpenStreetMap, the water lies to the right of each line. Returns nothing if the lines do
/// not divide the box into land and sea, as where the extract ends at a border.
[[nodiscard]] std::optional<Polylines> seaWithin(const GeoBox& box, const Polylines& coast);

} // namespace paretour
