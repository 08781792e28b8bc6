#pragma once

#include "solver/model/geometry.h"
#include "solver/model/matrix.h"

#include <functional>

/// Ways to show things of which only the distances are known. The same distances always give the
/// same picture.
namespace paretour {

/// Multidimensional scaling: points in a plane whose gaps come near the distances.
[[nodiscard]] std::vector<Point> scaledToPlane(int count,
                                               const std::function<double(int, int)>& distance);

/// An order in which each is near the next, so that families stand together.
[[nodiscard]] std::vector<int> similarTogether(const Matrix& distances);

} // namespace paretour
