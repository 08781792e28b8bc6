#include "solver/roads/streets/map_lines.h"

#include <unordered_map>
#include <utility>

namespace paretour {
namespace {

/// One side of a box, as the half of the plane that has the box in it.
struct BoxSide {
    double Point::* axis;
    double limit;
    double inwards;

    [[nodiscard]] bool keeps(const Point& point) const {
        return (point.*axis - limit) * inwards >= 0;
    }
    [[nodiscard]] Point crossing(const Point& from, const Point& to) const {
        const double share = (limit - from.*axis) / (to.*axis - from.*axis);
        Point point{std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share), 0};
        point.*axis = limit;
        return point;
    }
    [[nodiscard]] Polylines partsOf(std::span<const Point> line) const {
        Polylines parts;
        for (std::size_t index = 0; index < line.size(); ++index) {
            const bool isIn = keeps(line[index]);
            const bool crosses = index > 0 && isIn != keeps(line[index - 1]);
            if (isIn && (index == 0 || crosses)) {
                parts.emplace_back();
            }
            if (crosses) {
                parts.back().push_back(crossing(line[index - 1], line[index]));
            }
            if (isIn) {
                parts.back().push_back(line[index]);
            }
        }
        return parts;
    }
};

std::array<BoxSide, 4> sidesOf(const GeoBox& box) {
    return {{{&Point::x, box.west, 1},
             {&Point::x, box.east, -1},
             {&Point::y, box.south, 1},
             {&Point::y, box.north, -1}}};
}

/// `shrink` is the length of a degree of longitude, in degrees of latitude.
double metresFromSegment(const Point& point, const Point& from, const Point& to, double shrink) {
    const double alongX = (to.x - from.x) * shrink;
    const double alongY = to.y - from.y;
    const double x = (point.x - from.x) * shrink;
    const double y = point.y - from.y;
    const double squared = alongX * alongX + alongY * alongY;
    const double share =
        squared > 0 ? std::clamp((x * alongX + y * alongY) / squared, 0.0, 1.0) : 0;
    return std::hypot(x - share * alongX, y - share * alongY) * kilometresPerDegreeNorth * 1000;
}

} // namespace

std::vector<NodeChain> joinedChains(std::vector<NodeChain> chains, bool mayReverse) {
    std::unordered_multimap<OsmId, std::size_t> endingAt;
    for (std::size_t index = 0; index < chains.size(); ++index) {
        endingAt.emplace(chains[index].front(), index);
        endingAt.emplace(chains[index].back(), index);
    }
    const auto extend = [&](NodeChain& chain, bool isBackwards) {
        while (chain.front() != chain.back()) {
            const auto [first, last] = endingAt.equal_range(chain.back());
            const auto found = std::find_if(first, last, [&](const auto& entry) {
                const NodeChain& other = chains[entry.second];
                return !other.empty() &&
                       (mayReverse || (isBackwards ? other.back() : other.front()) == chain.back());
            });
            if (found == last) {
                return;
            }
            NodeChain next = std::exchange(chains[found->second], {});
            if (next.front() != chain.back()) {
                std::ranges::reverse(next);
            }
            chain.insert(chain.end(), next.begin() + 1, next.end());
        }
    };
    std::vector<NodeChain> joined;
    for (NodeChain& unused : chains) {
        if (!unused.empty()) {
            NodeChain& chain = joined.emplace_back(std::exchange(unused, {}));
            for (const bool isBackwards : {false, true}) {
                extend(chain, isBackwards);
                std::ranges::reverse(chain);
            }
        }
    }
    return joined;
}

Polylines linesWithin(const GeoBox& box, std::span<const Point> line) {
    Polylines parts{{line.begin(), line.end()}};
    for (const BoxSide& side : sidesOf(box)) {
        for (const std::vector<Point>& part : std::exchange(parts, {})) {
            std::ranges::move(side.partsOf(part), std::back_inserter(parts));
        }
    }
    std::erase_if(parts, [](const std::vector<Point>& part) { return part.size() < 2; });
    return parts;
}

std::vector<Point> ringWithin(const GeoBox& box, std::vector<Point> ring) {
    for (const BoxSide& side : sidesOf(box)) {
        for (const std::vector<Point>& part : side.partsOf(std::exchange(ring, {}))) {
            ring.insert(ring.end(), part.begin(), part.end());
        }
        if (!ring.empty() && ring.front() != ring.back()) {
            ring.push_back(ring.front());
        }
    }
    return ring;
}

std::vector<Point> simplifiedLine(std::span<const Point> line,
                                  const std::function<double(const Point&)>& metresAt) {
    if (line.size() < 3) {
        return {line.begin(), line.end()};
    }
    std::vector<double> allowed(line.size());
    std::ranges::transform(line, allowed.begin(), metresAt);
    const double shrink = std::cos(line.front().y * radiansPerDegree);
    std::vector<Point> kept{line.front()};
    std::vector<std::size_t> ends{line.size() - 1};
    for (std::size_t from = 0; !ends.empty();) {
        std::size_t worst = from;
        double worstExcess = 1;
        for (std::size_t index = from + 1; index < ends.back(); ++index) {
            const double excess =
                metresFromSegment(line[index], line[from], line[ends.back()], shrink) /
                allowed[index];
            if (excess > worstExcess) {
                worstExcess = excess;
                worst = index;
            }
        }
        if (worst == from) {
            from = ends.back();
            ends.pop_back();
            kept.push_back(line[from]);
        } else {
            ends.push_back(worst);
        }
    }
    return kept;
}

Polylines simplifiedLines(const Polylines& lines,
                          const std::function<double(const Point&)>& metresAt) {
    Polylines result;
    for (const std::vector<Point>& line : lines) {
        std::vector<Point> simple = simplifiedLine(line, metresAt);
        if (simple.size() > 3 || (simple.size() > 1 && simple.front() != simple.back())) {
            result.push_back(std::move(simple));
        }
    }
    return result;
}

} // namespace paretour
