#pragma once

#include "solver/roads/streets/map_area.h"

namespace paretour {

/// Reads the area's map in three passes over the extract. It keeps a bit for each node in the area,
/// and the positions of only those nodes that are drawn. Throws FileError and Cancelled.
[[nodiscard]] StreetMap readStreets(const std::filesystem::path& map, const MapArea& area,
                                    const Progress& progress);

} // namespace paretour
