#include "solver/roads/routing/leg_tracer.h"

namespace paretour::routing {
namespace {

/// Only damaged data makes a longer leg.
constexpr std::size_t mostPointsOfLeg = 2'000'000;

/// Appends the edge's points between two positions on it.
void appendStretch(const PreparedRoads& roads, int edge, int from, int to,
                   std::vector<Point>& line) {
    const std::span<const Point> stored = roads.shapes[segmentOf(edge)];
    const auto point = [&](std::size_t index) {
        return stored[directionOf(edge) == 0 ? index : stored.size() - 1 - index];
    };
    const auto append = [&](const Point& next) {
        if (line.empty() || line.back() != next) {
            line.push_back(next);
        }
    };
    if (from == 0 && to == EdgePosition::end) {
        for (std::size_t index = 0; index < stored.size(); ++index) {
            append(point(index));
        }
        return;
    }
    std::vector<double> metres(stored.size());
    for (std::size_t index = 1; index < stored.size(); ++index) {
        metres[index] = metres[index - 1] + metresBetween(point(index - 1), point(index));
    }
    const double start = metres.back() * (static_cast<double>(from) / EdgePosition::end);
    const double end = metres.back() * (static_cast<double>(to) / EdgePosition::end);
    for (std::size_t index = 1; index < stored.size(); ++index) {
        const double length = metres[index] - metres[index - 1];
        if (metres[index] < start || metres[index - 1] > end) {
            continue;
        }
        for (const double at : {start, end}) {
            const double share =
                length > 0 ? std::clamp((at - metres[index - 1]) / length, 0.0, 1.0) : 0;
            append({std::lerp(point(index - 1).x, point(index).x, share),
                    std::lerp(point(index - 1).y, point(index).y, share), 0});
        }
    }
}

/// Appends the ranks from a label back to its seed, and returns the seed's index.
int appendDescent(std::span<const SearchLabel> labels, int label, std::vector<int>& ranks) {
    for (; labels[label].parent != SearchLabel::noParent; label = labels[label].parent) {
        ranks.push_back(labels[labels[label].parent].rank);
    }
    return labels[label].via;
}

/// Returns the two labels at the top of the cheapest way, if that costs less than `best`.
std::optional<std::pair<int, int>> meetingBelow(TravelCost best,
                                                std::span<const SearchLabel> forward,
                                                std::span<const SearchLabel> backward) {
    std::vector<std::pair<int, int>> byRank;
    byRank.reserve(backward.size());
    for (int label = 0; label < std::ssize(backward); ++label) {
        byRank.emplace_back(backward[label].rank, label);
    }
    std::ranges::sort(byRank);
    std::optional<std::pair<int, int>> meeting;
    for (int label = 0; label < std::ssize(forward); ++label) {
        const auto other = std::ranges::lower_bound(byRank, std::pair(forward[label].rank, 0));
        if (other != byRank.end() && other->first == forward[label].rank &&
            forward[label].cost + backward[other->second].cost < best) {
            best = forward[label].cost + backward[other->second].cost;
            meeting = {label, other->second};
        }
    }
    return meeting;
}

} // namespace

LegTracer::LegTracer(const PreparedRoads& roads)
    : roads_(&roads), search_(roads.hierarchy), edgeOfRank_(roads.hierarchy.size()) {
    for (int vertex = 0; vertex < roads.hierarchy.size(); ++vertex) {
        edgeOfRank_[roads.hierarchy.ranks[vertex]] = roads.graph.edgeOf(vertex);
    }
}

std::vector<Point> LegTracer::trace(const Anchor& from, const Anchor& to) {
    std::vector<Point> line;
    TravelCost best = TravelCost::infinite();
    for (const EdgePosition& start : from) {
        for (const EdgePosition& end : to) {
            if (const TravelCost cost = costWithinEdge(roads_->graph, start, end); cost < best) {
                best = cost;
                line.clear();
                appendStretch(*roads_, start.edge, start.along, end.along, line);
            }
        }
    }
    const std::vector<Seed> departures = departuresFrom(roads_->graph, from);
    const std::vector<Seed> arrivals = arrivalsAt(roads_->graph, to);
    const std::vector<SearchLabel> forward = search_.from(departures, Sense::Forward);
    const std::vector<SearchLabel> backward = search_.from(arrivals, Sense::Backward);
    const std::optional<std::pair<int, int>> meeting = meetingBelow(best, forward, backward);
    if (!meeting) {
        return line;
    }
    std::vector<int> ranks{forward[meeting->first].rank};
    const EdgePosition start = departures[appendDescent(forward, meeting->first, ranks)].position;
    std::ranges::reverse(ranks);
    const EdgePosition end = arrivals[appendDescent(backward, meeting->second, ranks)].position;
    return lineAlong(start, roads_->hierarchy.unpacked(ranks), end);
}

std::vector<Point> LegTracer::lineAlong(const EdgePosition& start, std::span<const int> ranks,
                                        const EdgePosition& end) const {
    std::vector<Point> line;
    if (ranks.empty()) {
        return line;
    }
    appendStretch(*roads_, start.edge, start.along, EdgePosition::end, line);
    for (const int rank : ranks.first(ranks.size() - 1)) {
        if (line.size() > mostPointsOfLeg) {
            return {};
        }
        appendStretch(*roads_, edgeOfRank_[rank], 0, EdgePosition::end, line);
    }
    appendStretch(*roads_, end.edge, 0, end.along, line);
    return line;
}

} // namespace paretour::routing
