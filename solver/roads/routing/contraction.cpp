#include "solver/roads/routing/for_each_index.h"
#include "solver/roads/routing/hierarchy.h"
#include "solver/roads/routing/witness_search.h"

#include <numeric>

namespace paretour::routing {
namespace {

/// Contracts in rounds. Each round takes unimportant vertices of which no two are neighbours, finds
/// their shortcuts in parallel on a graph that does not change, and applies them in a fixed order.
class Contractor {
public:
    Contractor(const TurnGraph& graph, int threads)
        : levels_(graph.vertexCount()),
          growths_(graph.vertexCount()),
          remaining_(graph.vertexCount()) {
        graph_.outgoing.resize(graph.vertexCount());
        graph_.incoming.resize(graph.vertexCount());
        for (int vertex = 0; vertex < graph.vertexCount(); ++vertex) {
            for (const Turn& turn : graph.turns[vertex]) {
                if (turn.to != vertex) {
                    link({vertex, {graph.edgeCosts[graph.edgeOf(vertex)] + turn.cost, turn.to}});
                }
            }
        }
        searches_.assign(threads, WitnessSearch(graph_));
        std::iota(remaining_.begin(), remaining_.end(), 0);
        hierarchy_.ranks.assign(graph.vertexCount(), unranked);
    }

    Hierarchy run(const Progress& progress) {
        const int threads = static_cast<int>(searches_.size());
        const auto report = [&](double) {
            // The last vertices take the longest.
            const double done = static_cast<double>(order_.size()) / hierarchy_.size();
            progress.report("Preparing the roads", (done + std::pow(done, 20)) / 2);
        };
        forEachIndex(
            hierarchy_.size(), threads, [&](int thread, int vertex) { simulate(thread, vertex); },
            report);
        while (!remaining_.empty()) {
            const float threshold = priorityThreshold();
            const std::vector<int> chosen = independentVertices(threshold);
            std::vector<std::vector<Shortcut>> shortcuts(chosen.size());
            forEachIndex(
                static_cast<int>(chosen.size()), threads,
                [&](int thread, int index) { shortcuts[index] = simulate(thread, chosen[index]); },
                report);
            // Priorities are updated lazily, so a vertex may have turned out to be more important.
            for (std::size_t index = 0; index < chosen.size(); ++index) {
                if (priorityOf(chosen[index]) <= threshold) {
                    contractVertex(chosen[index], shortcuts[index]);
                }
            }
            std::erase_if(remaining_,
                          [&](int vertex) { return hierarchy_.ranks[vertex] != unranked; });
        }
        for (const int vertex : order_) {
            addRow(std::move(graph_.outgoing[vertex]));
            addRow(std::move(graph_.incoming[vertex]));
        }
        return std::move(hierarchy_);
    }

private:
    using Link = RemainingGraph::Link;
    static constexpr int unranked = -1;

    [[nodiscard]] float priorityOf(int vertex) const {
        return static_cast<float>(levels_[vertex]) + growths_[vertex];
    }

    /// Returns the vertex's shortcuts, and notes by how much they would grow the graph.
    std::vector<Shortcut> simulate(int thread, int vertex) {
        std::vector<Shortcut> shortcuts = searches_[thread].shortcutsFor(vertex);
        float removedLinks = 1;
        float removedHops = 1;
        for (const auto* links : {&graph_.outgoing[vertex], &graph_.incoming[vertex]}) {
            for (const Link& removed : *links) {
                removedLinks += 1;
                removedHops += static_cast<float>(removed.hops);
            }
        }
        float addedHops = 0;
        for (const Shortcut& shortcut : shortcuts) {
            addedHops += static_cast<float>(shortcut.link.hops);
        }
        growths_[vertex] =
            4 * static_cast<float>(shortcuts.size()) / removedLinks + 4 * addedHops / removedHops;
        return shortcuts;
    }

    [[nodiscard]] float priorityThreshold() const {
        constexpr int eligibleOneIn = 5;
        std::vector<float> priorities(remaining_.size());
        std::ranges::transform(remaining_, priorities.begin(),
                               [&](int vertex) { return priorityOf(vertex); });
        const auto nth = priorities.begin() + std::ssize(priorities) / eligibleOneIn;
        std::ranges::nth_element(priorities, nth);
        return *nth;
    }

    [[nodiscard]] std::vector<int> independentVertices(float threshold) const {
        // Ties are broken by a scrambled number, or a long street would lose one vertex a round.
        const auto keyOf = [&](int vertex) {
            return std::pair(priorityOf(vertex), static_cast<std::uint32_t>(vertex) * 2654435761U);
        };
        std::vector<int> chosen;
        for (const int vertex : remaining_) {
            const auto goesFirst = [&](const Link& to) { return keyOf(to.other) < keyOf(vertex); };
            if (priorityOf(vertex) <= threshold &&
                std::ranges::none_of(graph_.outgoing[vertex], goesFirst) &&
                std::ranges::none_of(graph_.incoming[vertex], goesFirst)) {
                chosen.push_back(vertex);
            }
        }
        return chosen;
    }

    void link(const Shortcut& shortcut) {
        const auto keepCheaper = [](std::vector<Link>& links, const Link& added) {
            const auto found = std::ranges::find(links, added.other, &Link::other);
            if (found == links.end()) {
                links.push_back(added);
            } else if (added.cost < found->cost) {
                *found = added;
            }
        };
        Link back = shortcut.link;
        back.other = shortcut.from;
        keepCheaper(graph_.outgoing[shortcut.from], shortcut.link);
        keepCheaper(graph_.incoming[shortcut.link.other], back);
    }

    void contractVertex(int vertex, std::span<const Shortcut> shortcuts) {
        hierarchy_.ranks[vertex] = static_cast<int>(order_.size());
        order_.push_back(vertex);
        const auto detach = [&](const std::vector<Link>& links,
                                std::vector<std::vector<Link>>& backLinks) {
            for (const Link& to : links) {
                std::erase_if(backLinks[to.other],
                              [&](const Link& back) { return back.other == vertex; });
                levels_[to.other] = std::max(levels_[to.other], levels_[vertex] + 1);
            }
        };
        detach(graph_.outgoing[vertex], graph_.incoming);
        detach(graph_.incoming[vertex], graph_.outgoing);
        for (const Shortcut& shortcut : shortcuts) {
            link(shortcut);
        }
    }

    void addRow(std::vector<Link> links) {
        const std::vector<int>& ranks = hierarchy_.ranks;
        std::ranges::sort(links, {}, [&](const Link& to) { return ranks[to.other]; });
        for (const Link& to : links) {
            hierarchy_.arcs.add({to.cost, ranks[to.other],
                                 to.middle == Hierarchy::noMiddle ? to.middle : ranks[to.middle]});
        }
        hierarchy_.arcs.endRow();
    }

    RemainingGraph graph_;
    std::vector<WitnessSearch> searches_;
    std::vector<int> levels_; ///< The length of the longest chain of contracted vertices below.
    std::vector<float> growths_;
    std::vector<int> remaining_;
    std::vector<int> order_;
    Hierarchy hierarchy_;
};

} // namespace

Hierarchy contract(const TurnGraph& graph, int threads, const Progress& progress) {
    return Contractor(graph, threads).run(progress);
}

} // namespace paretour::routing
