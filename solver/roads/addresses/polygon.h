#pragma once

#include "solver/roads/geo_box.h"

namespace paretour::addresses {

/// An area, which may have holes and several parts.
class Polygon {
public:
    /// The lines must join into rings, in any order and direction.
    explicit Polygon(const Polylines& lines) {
        std::size_t corners = 0;
        for (const std::vector<Point>& line : lines) {
            std::ranges::for_each(line, [&](const Point& corner) { box_.extend(corner); });
            corners += line.size();
        }
        bands_.resize(std::min<std::size_t>(1 + corners / 8, 256));
        for (const std::vector<Point>& line : lines) {
            for (std::size_t index = 1; index < line.size(); ++index) {
                const auto& [low, high] = std::minmax(line[index - 1].y, line[index].y);
                for (std::size_t band = bandOf(low); band <= bandOf(high); ++band) {
                    bands_[band].emplace_back(line[index - 1], line[index]);
                }
            }
        }
    }

    /// Counts the edges that a ray to the east crosses.
    [[nodiscard]] bool contains(const Point& point) const {
        if (!box_.contains(point)) {
            return false;
        }
        bool inside = false;
        for (const auto& [from, to] : bands_[bandOf(point.y)]) {
            if ((from.y > point.y) != (to.y > point.y) &&
                point.x < std::lerp(from.x, to.x, (point.y - from.y) / (to.y - from.y))) {
                inside = !inside;
            }
        }
        return inside;
    }

    [[nodiscard]] const GeoBox& box() const { return box_; }

private:
    [[nodiscard]] std::size_t bandOf(double latitude) const {
        const double share = (latitude - box_.south) / (box_.north - box_.south + 1e-9);
        return static_cast<std::size_t>(share * static_cast<double>(bands_.size()));
    }

    GeoBox box_;
    /// The edges that reach into each of some equal ranges of latitude.
    std::vector<std::vector<std::pair<Point, Point>>> bands_;
};

} // namespace paretour::addresses
