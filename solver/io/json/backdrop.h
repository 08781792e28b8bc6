#pragma once

#include "solver/io/json/json_field.h"
#include "solver/model/geometry.h"

/// Roads, rivers and borders to draw behind the routes, from GeoJSON.
namespace paretour {

inline constexpr std::size_t maxBackdropPoints = 500'000;

/// The lines and the polygons' outlines; points are left out. Both throw FileError.
[[nodiscard]] Polylines polylinesFromGeoJson(const JsonField& root);
/// Also refuses a file without lines, or with coordinates that are no degrees.
[[nodiscard]] Polylines readBackdrop(const Text& text);

[[nodiscard]] Json polylinesToGeoJson(const Polylines& lines);

} // namespace paretour
