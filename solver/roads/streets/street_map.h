#pragma once

#include "solver/roads/geo_box.h"
#include "solver/roads/progress.h"

#include <filesystem>

namespace paretour {

/// What is drawn behind the routes: streets, water and the names of places.
struct StreetMap {
    [[nodiscard]] std::string serialised() const;
    /// Throws DamagedData.
    [[nodiscard]] static StreetMap parse(std::string_view bytes);
};

/// Returns the map around these places, with as much detail as a project can keep for an area of
/// that size. The result is cached. Throws FileError and Cancelled.
[[nodiscard]] StreetMap streetMapAround(const std::filesystem::path& map,
                                        std::span<const Point> places,
                                        const Progress& progress = {});

} // namespace paretour
