#pragma once

#include "solver/io/json/json_field.h"
#include "solver/model/geometry.h"

/// Roads, rivers and borders to draw behind the routes, from GeoJSON.
namespace paretour {

inline constexpr std::size_t maxBackdropPoints = 500'000;

/// Returns the lines and the polygons' outlines, and ignores points. Throws FileError if the
/// GeoJSON is damaged, has too many points, or has coordinates that are not degrees.
[[nodiscard]] Polylines polylinesFromGeoJson(const JsonField& root);
/// Parses the text and does the same. Also throws FileError if there is no line.
[[nodiscard]] Polylines readBackdrop(const Text& text);

[[nodiscard]] Json polylinesToGeoJson(const Polylines& lines);

} // namespace paretour
