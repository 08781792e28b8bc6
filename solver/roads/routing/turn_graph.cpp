#include "solver/roads/routing/turn_graph.h"

#include <map>
#include <numbers>

namespace paretour::routing {
namespace {

/// Entering a road that is not for through traffic weighs more than any sensible detour. A leg
/// that ends there pays this whichever way it comes, and so still takes the fastest.
constexpr std::uint64_t hourWeight = 3'600'000;
constexpr std::array<std::uint64_t, 3> entryWeights{0, 3 * hourWeight, 12 * hourWeight};

/// The edges that were travelled last, the latest first.
using History = std::vector<int>;

/// Follows a vehicle through the restrictions, which may overlap.
class RestrictionAutomaton {
public:
    RestrictionAutomaton(std::span<const TurnRestriction> restrictions, int edgeCount)
        : isInvolved_(edgeCount) {
        for (const TurnRestriction& restriction : restrictions) {
            History history;
            for (std::size_t index = 0; index + 1 < restriction.edges.size(); ++index) {
                history.insert(history.begin(), restriction.edges[index]);
                isInvolved_[history.front()] = true;
                State& state = states_[history];
                if (restriction.isMandatory) {
                    state.mandatory.push_back(restriction.edges[index + 1]);
                } else if (index + 2 == restriction.edges.size()) {
                    state.forbidden.push_back(restriction.edges.back());
                }
            }
        }
        for (auto& [history, state] : states_) {
            state.vertex = history.front();
            if (history.size() > 1) {
                state.vertex = edgeCount + static_cast<int>(copies_.size());
                copies_.push_back(history);
            }
        }
    }

    /// Returns the history that each copy stands for.
    [[nodiscard]] const std::vector<History>& copies() const { return copies_; }

    /// Returns the vertex that a turn into the edge leads to, or nothing if it is forbidden.
    [[nodiscard]] std::optional<int> vertexAfter(std::span<const int> history, int edge) const {
        int vertex = edge;
        if (!isInvolved_[history.front()]) {
            return vertex;
        }
        for (std::size_t length = 1; length <= history.size(); ++length) {
            const std::span<const int> latest = history.first(length);
            History recent(latest.begin(), latest.end());
            const auto found = states_.find(recent);
            if (found == states_.end()) {
                continue;
            }
            const State& state = found->second;
            if (std::ranges::count(state.forbidden, edge) > 0 ||
                (!state.mandatory.empty() && std::ranges::count(state.mandatory, edge) == 0)) {
                return std::nullopt;
            }
            recent.insert(recent.begin(), edge);
            if (const auto next = states_.find(recent); next != states_.end()) {
                vertex = next->second.vertex;
            }
        }
        return vertex;
    }

private:
    struct State {
        int vertex = 0;
        std::vector<int> forbidden;
        std::vector<int> mandatory;
    };

    std::vector<bool> isInvolved_;
    std::map<History, State> states_;
    std::vector<History> copies_;
};

/// Returns the angle in which the edge leaves its start, judged over its first metres.
double headingOf(const RoadNetwork& network, int edge) {
    constexpr double sightInDegrees = 1e-4;
    const std::span<const Point> shape = network.shapes[segmentOf(edge)];
    const auto point = [&](std::size_t index) {
        return shape[directionOf(edge) == 0 ? index : shape.size() - 1 - index];
    };
    const double narrowing = std::cos(point(0).y * radiansPerDegree);
    double east = 0;
    double north = 0;
    for (std::size_t index = 1; index < shape.size() && std::hypot(east, north) < sightInDegrees;
         ++index) {
        east = (point(index).x - point(0).x) * narrowing;
        north = point(index).y - point(0).y;
    }
    return std::atan2(north, east);
}

/// Prices turns, and rules out those that barriers and the shape of a junction forbid.
class TurnPricer {
public:
    explicit TurnPricer(const RoadNetwork& network)
        : network_(&network), headings_(2 * network.segments.size()) {
        const int edgeCount = static_cast<int>(headings_.size());
        leaving_ =
            Rows<int>::grouped(static_cast<int>(network.junctions.size()), [&](const auto& add) {
                for (int edge = 0; edge < edgeCount; ++edge) {
                    add(network.startOf(edge), edge);
                }
            });
        for (int edge = 0; edge < edgeCount; ++edge) {
            headings_[edge] = headingOf(network, edge);
        }
    }

    /// Returns the edges that start where this one ends, whether they are open or not.
    [[nodiscard]] std::span<const int> edgesAfter(int edge) const {
        return leaving_[network_->endOf(edge)];
    }

    [[nodiscard]] std::optional<TravelCost> costOf(int from, int to) const {
        if (network_->accessTo(from) == Access::None || network_->accessTo(to) == Access::None) {
            return std::nullopt;
        }
        const bool turnsBack = to == reverseOf(from);
        const Access barrier = network_->junctions[network_->endOf(from)].access;
        if (turnsBack ? !mayTurnBack(from) : barrier == Access::None) {
            return std::nullopt;
        }
        TravelCost cost =
            TravelCost::of(0, turnsBack ? network_->delays.uTurn : secondsOf(from, to));
        const Access entered =
            std::max(network_->accessTo(to), turnsBack ? Access::Public : barrier);
        if (entered > network_->accessTo(from)) {
            cost.weight += entryWeights[static_cast<std::size_t>(entered)];
        }
        return cost;
    }

private:
    [[nodiscard]] const WayRules& rulesOf(int edge) const {
        return network_->segments[segmentOf(edge)].rules;
    }

    /// A vehicle turns round at a junction of three roads or more, and where its road ends, or goes
    /// on only behind a barrier, as a ferry, one way or with less access.
    [[nodiscard]] bool mayTurnBack(int from) const {
        const std::span<const int> edges = edgesAfter(from);
        const auto goesOn = [&](int edge) {
            return edge != reverseOf(from) && !rulesOf(edge).isFerry &&
                   network_->accessTo(edge) <= network_->accessTo(from) &&
                   (rulesOf(from).isMotorway ||
                    network_->accessTo(reverseOf(edge)) != Access::None);
        };
        if (network_->junctions[network_->endOf(from)].access != Access::Public ||
            std::ranges::none_of(edges, goesOn)) {
            return true;
        }
        // On foot, turning back never shortens a leg, and leaving it out keeps the graph small.
        return edges.size() > 2 && !rulesOf(from).isMotorway && network_->delays.uTurn > 0;
    }

    [[nodiscard]] double secondsOf(int from, int to) const {
        const TurnDelays& delays = network_->delays;
        const WayRules& before = rulesOf(from);
        const WayRules& after = rulesOf(to);
        double seconds = network_->junctions[network_->endOf(from)].seconds[directionOf(from)];
        if (after.isFerry) {
            return seconds + (before.isFerry ? 0 : delays.boarding);
        }
        if (edgesAfter(from).size() > 2) {
            const double angle =
                std::remainder(headings_[to] - headings_[reverseOf(from)] - std::numbers::pi,
                               2 * std::numbers::pi);
            const double rightAngles = angle / (std::numbers::pi / 2);
            seconds += delays.rightAngle * rightAngles * rightAngles;
            if (!before.isMotorway && !after.isMotorway) {
                const bool givesWay = std::ranges::any_of(edgesAfter(from), [&](int edge) {
                    return rulesOf(edge).importance > before.importance;
                });
                seconds += delays.junction + (givesWay ? delays.givingWay : 0);
            }
        }
        return seconds;
    }

    const RoadNetwork* network_;
    Rows<int> leaving_;
    std::vector<double> headings_;
};

} // namespace

std::vector<int> TurnGraph::verticesOf(int edge) const {
    std::vector<int> vertices{edge};
    for (auto copy = std::ranges::lower_bound(copiedEdges, edge);
         copy != copiedEdges.end() && *copy == edge; ++copy) {
        vertices.push_back(edgeCount() + static_cast<int>(copy - copiedEdges.begin()));
    }
    return vertices;
}

TurnGraph turnGraphOf(const RoadNetwork& network) {
    TurnGraph graph;
    graph.edgeCosts.resize(2 * network.segments.size());
    const TurnPricer pricer(network);
    const RestrictionAutomaton automaton(network.restrictions, graph.edgeCount());
    const auto addVertex = [&](std::span<const int> history) {
        for (const int edge : pricer.edgesAfter(history.front())) {
            const std::optional<TravelCost> cost = pricer.costOf(history.front(), edge);
            if (const std::optional<int> to =
                    cost ? automaton.vertexAfter(history, edge) : std::nullopt) {
                graph.turns.add({*to, *cost});
            }
        }
        graph.turns.endRow();
    };
    for (int edge = 0; edge < graph.edgeCount(); ++edge) {
        if (network.accessTo(edge) != Access::None) {
            const NetworkSegment& segment = network.segments[segmentOf(edge)];
            graph.edgeCosts[edge] = TravelCost::of(
                segment.metres, std::clamp(segment.seconds[directionOf(edge)], 0.01, 1e7));
        }
        addVertex(std::span(&edge, 1));
    }
    for (const History& history : automaton.copies()) {
        graph.copiedEdges.push_back(history.front());
        addVertex(history);
    }
    return graph;
}

} // namespace paretour::routing
