#include "solver/roads/routing/witness_search.h"

namespace paretour::routing {
namespace {

/// An entry of the queue is one number, with the weight above the vertex.
constexpr int vertexBits = 26;
static_assert(4 * mostSegments < 1 << vertexBits);
constexpr std::uint64_t farthestHorizon = UINT64_MAX >> vertexBits;

} // namespace

std::vector<Shortcut> WitnessSearch::shortcutsFor(int vertex) {
    const std::vector<RemainingGraph::Link>& incoming = graph_->incoming[vertex];
    const std::vector<RemainingGraph::Link>& outgoing = graph_->outgoing[vertex];
    lightestEntries_.assign(outgoing.size(), unreached);
    for (std::size_t index = 0; index < outgoing.size(); ++index) {
        for (const RemainingGraph::Link& entry : graph_->incoming[outgoing[index].other]) {
            if (entry.other != vertex) {
                lightestEntries_[index] = std::min(lightestEntries_[index], entry.cost.weight);
            }
        }
    }
    // A search that gives up costs only a needless shortcut.
    constexpr int mostSettled = 300;
    std::vector<Shortcut> shortcuts;
    for (const RemainingGraph::Link& in : incoming) {
        targets_.clear();
        for (std::size_t index = 0; index < outgoing.size(); ++index) {
            const std::uint64_t weight = in.cost.weight + outgoing[index].cost.weight;
            if (outgoing[index].other != in.other && lightestEntries_[index] < weight) {
                targets_.push_back({outgoing[index].other, weight,
                                    std::min(farthestHorizon, weight - lightestEntries_[index])});
            }
        }
        std::ranges::sort(targets_, {}, &Target::horizon);
        search(in.other, vertex, mostSettled);
        for (const RemainingGraph::Link& out : outgoing) {
            if (out.other != in.other && weights_[out.other] >= in.cost.weight + out.cost.weight) {
                shortcuts.push_back(
                    {in.other, {in.cost + out.cost, out.other, vertex, in.hops + out.hops}});
            }
        }
    }
    return shortcuts;
}

void WitnessSearch::reach(int vertex, std::uint64_t weight) {
    if (weights_[vertex] == unreached) {
        reached_.push_back(vertex);
    }
    weights_[vertex] = weight;
    if (!targets_.empty() && weight < targets_.back().horizon) {
        queue_.push_back(weight << vertexBits | static_cast<std::uint64_t>(vertex));
        std::ranges::push_heap(queue_, std::greater{});
    }
}

void WitnessSearch::search(int from, int avoided, int mostSettled) {
    for (const int vertex : reached_) {
        weights_[vertex] = unreached;
    }
    reached_.clear();
    queue_.clear();
    reach(from, 0);
    while (!queue_.empty() && mostSettled > 0) {
        std::ranges::pop_heap(queue_, std::greater{});
        const std::uint64_t weight = queue_.back() >> vertexBits;
        const int vertex = static_cast<int>(queue_.back() & ((1U << vertexBits) - 1));
        queue_.pop_back();
        if (weight > weights_[vertex]) {
            continue;
        }
        while (!targets_.empty() &&
               weights_[targets_.back().vertex] < targets_.back().weightToBeat) {
            targets_.pop_back();
        }
        if (targets_.empty() || weight >= targets_.back().horizon) {
            return;
        }
        --mostSettled;
        for (const RemainingGraph::Link& link : graph_->outgoing[vertex]) {
            if (link.other != avoided && weight + link.cost.weight < weights_[link.other]) {
                reach(link.other, weight + link.cost.weight);
            }
        }
    }
}

} // namespace paretour::routing
