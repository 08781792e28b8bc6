#pragma once

#include "solver/roads/geo_box.h"
#include "solver/roads/osm_file.h"

/// Joining, clipping and simplifying the lines of a map.
namespace paretour {

using NodeChain = std::vector<OsmId>;

/// Joins the chains that share an end. Each must have two nodes or more. A chain is reversed to
/// fit only if `mayReverse`.
[[nodiscard]] std::vector<NodeChain> joinedChains(std::vector<NodeChain> chains, bool mayReverse);

/// Returns the parts of the line that lie within the box. Where it crosses the edge, a part ends
/// exactly on the edge.
[[nodiscard]] Polylines linesWithin(const GeoBox& box, std::span<const Point> line);

/// Returns the part of the closed ring that lies within the box, as a closed or empty ring.
[[nodiscard]] std::vector<Point> ringWithin(const GeoBox& box, std::vector<Point> ring);

/// Leaves out points by Douglas and Peucker's method. No point of the line is then farther from the
/// result than `metresAt` allows for that point. The points are longitudes and latitudes.
[[nodiscard]] std::vector<Point>
simplifiedLine(std::span<const Point> line, const std::function<double(const Point&)>& metresAt);

/// Simplifies each line, and leaves out the rings that have no area left.
[[nodiscard]] Polylines simplifiedLines(const Polylines& lines,
                                        const std::function<double(const Point&)>& metresAt);

} // namespace paretour
