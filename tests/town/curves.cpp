#include "tests/town/curves.h"

#include <algorithm>
#include <numbers>

namespace paretour::town {
namespace {

/// The centre serves as a phase, so that no two blobs have the same shape.
double reachOf(const Blob& blob, double angle) {
    return 1 + 0.14 * std::sin(3 * angle + blob.centre.real()) +
           0.08 * std::sin(5 * angle + blob.centre.imag());
}

bool isLeftOf(Spot from, Spot to, Spot spot) {
    return (std::conj(to - from) * (spot - from)).imag() > 0;
}

} // namespace

Line curveThrough(const Line& corners, double step) {
    const std::size_t last = corners.size() - 1;
    const bool isRing = corners.front() == corners.back();
    const auto headingAt = [&](std::size_t corner) {
        const std::size_t before = corner > 0 ? corner - 1 : (isRing ? last - 1 : 0);
        const std::size_t after = corner < last ? corner + 1 : (isRing ? 1 : last);
        return (corners[after] - corners[before]) / std::abs(corners[after] - corners[before]);
    };
    Line line;
    for (std::size_t corner = 0; corner < last; ++corner) {
        const Spot from = corners[corner];
        const Spot to = corners[corner + 1];
        const double length = std::abs(to - from);
        const int parts = static_cast<int>(length / step) + 1;
        const Spot leaving = from + headingAt(corner) * length / 3.0;
        const Spot arriving = to - headingAt(corner + 1) * length / 3.0;
        for (int part = 0; part < parts; ++part) {
            const double t = 1.0 * part / parts;
            const double s = 1 - t;
            line.push_back(s * s * s * from + 3 * s * t * (s * leaving + t * arriving) +
                           t * t * t * to);
        }
    }
    line.push_back(corners.back());
    return line;
}

Line bandAlong(const Line& line, double width) {
    Line outline(2 * line.size() + 1);
    for (std::size_t index = 0; index < line.size(); ++index) {
        const Spot along =
            line[std::min(index + 1, line.size() - 1)] - line[index > 0 ? index - 1 : 0];
        const Spot aside = along / std::abs(along) * Spot(0, width / 2);
        outline[index] = line[index] + aside;
        outline[2 * line.size() - 1 - index] = line[index] - aside;
    }
    outline.back() = outline.front();
    return outline;
}

bool crosses(Spot from, Spot to, const Line& line) {
    return std::ranges::adjacent_find(line, [&](Spot one, Spot other) {
               return isLeftOf(from, to, one) != isLeftOf(from, to, other) &&
                      isLeftOf(one, other, from) != isLeftOf(one, other, to);
           }) != line.end();
}

bool Blob::contains(Spot spot) const {
    const Spot scaled((spot - centre).real() / halfWidth, (spot - centre).imag() / halfHeight);
    return std::abs(scaled) < reachOf(*this, std::arg(scaled));
}

Line Blob::outline() const {
    constexpr int corners = 48;
    Line line(corners + 1);
    for (int corner = 0; corner <= corners; ++corner) {
        const double angle = 2 * std::numbers::pi * (corner % corners) / corners;
        const Spot edge = std::polar(reachOf(*this, angle), angle);
        line[corner] = centre + Spot(edge.real() * halfWidth, edge.imag() * halfHeight);
    }
    return line;
}

} // namespace paretour::town
