#pragma once

#include <numbers>

namespace paretour {

inline constexpr double radiansPerDegree = std::numbers::pi / 180;

} // namespace paretour
