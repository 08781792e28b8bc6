#pragma once

#include "solver/roads/routing/prepared_roads.h"

/// Chooses the area of an extract to prepare, and keeps prepared areas in the cache.
namespace paretour::routing {

/// Returns the margin in kilometres for places within this box: a third of its diagonal, from 10 to
/// 60. A way that leaves the area is at least twice the margin long. Up to a diagonal of 180 km, it
/// is also a fifth longer than the straight line or more, and far more for all but the outermost
/// places.
[[nodiscard]] double marginFor(const GeoBox& places);

/// Returns the roads within `needed` at least. An area from the cache serves if it contains that
/// box. Otherwise the box is rounded outwards, so that tomorrow's places are likely to fit too.
/// Throws AreaTooLarge, FileError and Cancelled.
[[nodiscard]] PreparedRoads roadsCovering(const RoadSource& source, const GeoBox& needed,
                                          const Progress& progress);

/// An extract up to this size is prepared whole, and then serves any places.
inline constexpr std::uintmax_t mostBytesPreparedWhole = 16'000'000;

} // namespace paretour::routing
