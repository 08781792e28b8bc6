#include "solver/roads/streets/sea.h"

#include <map>

namespace paretour {
namespace {

/// Returns how far round the box's edge a point lies, clockwise from the north-west corner, with
/// each side counting 1. An extract may stop just short of its box, so near the edge is enough.
std::optional<double> turnAlongEdge(const GeoBox& box, const Point& point) {
    constexpr double farthest = 0.03;
    const double x = (point.x - box.west) / (box.east - box.west);
    const double y = (point.y - box.south) / (box.north - box.south);
    const auto [gap, turn] = std::min(
        {std::pair(1 - y, x), std::pair(1 - x, 2 - y), std::pair(y, 3 - x), std::pair(x, 3 + y)});
    return gap <= farthest ? std::optional(turn) : std::nullopt;
}

Point pointAlongEdge(const GeoBox& box, double turn) {
    const std::array<Point, 4> corners{{{box.west, box.north, 0},
                                        {box.east, box.north, 0},
                                        {box.east, box.south, 0},
                                        {box.west, box.south, 0}}};
    const auto side = static_cast<std::size_t>(turn);
    const Point& from = corners[side % 4];
    const Point& to = corners[(side + 1) % 4];
    const double share = turn - std::floor(turn);
    return {std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share), 0};
}

/// It is positive for an anticlockwise ring, which is an island.
double signedAreaOf(std::span<const Point> ring) {
    double twice = 0;
    for (std::size_t index = 1; index < ring.size(); ++index) {
        twice += (ring[index - 1].x - ring[index].x) * (ring[index - 1].y + ring[index].y);
    }
    return twice / 2;
}

struct CoastPiece {
    const std::vector<Point>* line;
    double exit;
};

/// Follows the coast, and from where it leaves the box goes clockwise to where it next enters.
std::optional<Polylines> closedAlongEdge(const GeoBox& box,
                                         const std::map<double, CoastPiece>& byEntry) {
    Polylines rings;
    std::map<double, CoastPiece> unused = byEntry;
    while (!unused.empty()) {
        std::vector<Point>& ring = rings.emplace_back();
        const double start = unused.begin()->first;
        for (double entry = start; ring.empty() || entry != start;) {
            if (unused.erase(entry) == 0) {
                return std::nullopt;
            }
            const CoastPiece& piece = byEntry.at(entry);
            ring.push_back(pointAlongEdge(box, entry));
            ring.insert(ring.end(), piece.line->begin(), piece.line->end());
            ring.push_back(pointAlongEdge(box, piece.exit));
            const auto next = byEntry.lower_bound(piece.exit);
            entry = (next == byEntry.end() ? byEntry.begin() : next)->first;
            const double until = next == byEntry.end() ? entry + 4 : entry;
            for (int corner = static_cast<int>(piece.exit) + 1; corner < until; ++corner) {
                ring.push_back(pointAlongEdge(box, corner));
            }
        }
        ring.push_back(ring.front());
    }
    return rings;
}

} // namespace

std::optional<Polylines> seaWithin(const GeoBox& box, const Polylines& coast) {
    Polylines closed;
    std::map<double, CoastPiece> byEntry;
    double land = 0;
    for (const std::vector<Point>& line : coast) {
        if (line.front() == line.back()) {
            closed.push_back(line);
            land += signedAreaOf(line);
            continue;
        }
        const std::optional<double> entry = turnAlongEdge(box, line.front());
        const std::optional<double> exit = turnAlongEdge(box, line.back());
        if (!entry || !exit || !byEntry.emplace(*entry, CoastPiece{&line, *exit}).second) {
            return std::nullopt;
        }
    }
    std::optional<Polylines> rings = closedAlongEdge(box, byEntry);
    if (!rings) {
        return std::nullopt;
    }
    if (rings->empty() && land > 0) {
        std::vector<Point>& all = rings->emplace_back(5);
        std::ranges::generate(all,
                              [&, corner = 0]() mutable { return pointAlongEdge(box, corner++); });
    }
    rings->insert(rings->end(), closed.begin(), closed.end());
    return rings;
}

} // namespace paretour
