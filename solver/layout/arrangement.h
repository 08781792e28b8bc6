#pragma once

#include "solver/model/geometry.h"
#include "solver/model/matrix.h"

#include <functional>

/// Deterministic ways to arrange items of which only the pairwise distances are known.
namespace paretour {

/// Multidimensional scaling: returns points in a plane whose distances approximate the given ones.
[[nodiscard]] std::vector<Point> scaledToPlane(int count,
                                               const std::function<double(int, int)>& distance);

/// Returns an order of the items in which each is near the next, so that clusters are contiguous.
[[nodiscard]] std::vector<int> similarTogether(const Matrix& distances);

} // namespace paretour
