#pragma once

#include <complex>
#include <vector>

namespace paretour::town {

/// Metres east and north of the market place.
using Spot = std::complex<double>;
using Line = std::vector<Spot>;

/// Returns a smooth line through the corners, with points about `step` metres apart. If the last
/// corner is the first, the line is smooth there too.
[[nodiscard]] Line curveThrough(const Line& corners, double step);

/// Returns the closed outline of a band of this width along the line.
[[nodiscard]] Line bandAlong(const Line& line, double width);

[[nodiscard]] bool crosses(Spot from, Spot to, const Line& line);

/// An uneven oval, such as a lake or a village.
struct Blob {
    Spot centre;
    double halfWidth = 0;
    double halfHeight = 0;

    [[nodiscard]] bool contains(Spot spot) const;
    /// The last point is the first.
    [[nodiscard]] Line outline() const;
};

} // namespace paretour::town
