#include "solver/roads/routing/leg_table.h"

#include "solver/roads/routing/for_each_index.h"
#include "solver/roads/routing/upward_search.h"

#include <unordered_map>

namespace paretour::routing {
namespace {

/// Flags that several threads may raise.
class SharedMarks {
public:
    SharedMarks() = default;
    explicit SharedMarks(std::size_t size) : marks_(size) {}

    [[nodiscard]] bool operator[](std::size_t index) const {
        return marks_[index].load(std::memory_order_relaxed);
    }
    void raise(std::size_t index) {
        // Most are raised already, and a write would take the line from the other cores' caches.
        if (!(*this)[index]) {
            marks_[index].store(true, std::memory_order_relaxed);
        }
    }

private:
    std::vector<std::atomic<bool>> marks_;
};

class BucketSearch {
public:
    BucketSearch(const PreparedRoads& roads, std::span<const Anchor> anchors, int threads)
        : roads_(&roads),
          anchors_(anchors),
          count_(static_cast<int>(anchors.size())),
          searches_(threads, UpwardSearch(roads.hierarchy)),
          backward_(count_),
          usedArcs_(roads.hierarchy.arcs.items().size()),
          table_{Matrix(count_), Matrix(count_), {}} {
        for (int place = 0; place < count_; ++place) {
            for (const EdgePosition& position : anchors[place]) {
                placesOnEdge_[position.edge].emplace_back(place, position);
            }
        }
    }

    LegTable run(const Progress& progress) {
        constexpr std::string_view stage = "Finding the legs";
        constexpr double backwardShare = 0.25;
        const int threads = static_cast<int>(searches_.size());
        forEachIndex(
            count_, threads,
            [&](int thread, int to) {
                backward_[to] = searches_[thread].from(arrivalsAt(roads_->graph, anchors_[to]),
                                                       Sense::Backward);
            },
            [&](double share) { progress.report(stage, backwardShare * share); });
        fillBuckets();
        forEachIndex(
            count_, threads, [&](int thread, int from) { fillRow(searches_[thread], from); },
            [&](double share) {
                progress.report(stage, backwardShare + (1 - backwardShare) * share);
            });
        markBackwardArcs();
        table_.usedArcs.resize(roads_->hierarchy.arcs.items().size());
        for (std::size_t arc = 0; arc < table_.usedArcs.size(); ++arc) {
            table_.usedArcs[arc] = usedArcs_[arc];
        }
        roads_->hierarchy.markSkippedArcs(table_.usedArcs);
        return std::move(table_);
    }

private:
    /// Says that a vertex leads down to the place `to`.
    struct BucketEntry {
        TravelCost cost;
        int to = 0;
        int label = 0; ///< In the backward search from that place.
    };
    /// Where a leg's two searches meet. A leg within one edge has no entry.
    struct Meeting {
        int label = 0;
        const BucketEntry* entry = nullptr;
    };

    void fillBuckets() {
        buckets_ = Rows<BucketEntry>::grouped(roads_->hierarchy.size(), [&](const auto& add) {
            for (int to = 0; to < count_; ++to) {
                for (int label = 0; label < std::ssize(backward_[to]); ++label) {
                    add(backward_[to][label].rank, {backward_[to][label].cost, to, label});
                }
            }
        });
        usedEntries_ = SharedMarks(buckets_.items().size());
    }

    void fillRow(UpwardSearch& search, int from) {
        std::vector<TravelCost> costs(count_, TravelCost::infinite());
        for (const EdgePosition& start : anchors_[from]) {
            for (const auto& [to, end] : placesOnEdge_.at(start.edge)) {
                costs[to] = std::min(costs[to], costWithinEdge(roads_->graph, start, end));
            }
        }
        const std::vector<SearchLabel> labels =
            search.from(departuresFrom(roads_->graph, anchors_[from]), Sense::Forward);
        std::vector<Meeting> meetings(count_);
        for (int label = 0; label < std::ssize(labels); ++label) {
            const TravelCost climb = labels[label].cost;
            for (const BucketEntry& entry : buckets_[labels[label].rank]) {
                TravelCost& best = costs[entry.to];
                if (climb.weight + entry.cost.weight <= best.weight && climb + entry.cost < best) {
                    best = climb + entry.cost;
                    meetings[entry.to] = {label, &entry};
                }
            }
        }
        std::vector<bool> isUsed(labels.size());
        for (int to = 0; to < count_; ++to) {
            const bool exists = costs[to] < TravelCost::infinite();
            table_.kilometres(from, to) = exists ? costs[to].metres() / 1000 : HUGE_VAL;
            table_.minutes(from, to) = exists ? costs[to].seconds() / 60 : HUGE_VAL;
            if (meetings[to].entry != nullptr) {
                isUsed[meetings[to].label] = true;
                usedEntries_.raise(buckets_.indexOf(*meetings[to].entry));
            }
        }
        markArcsTo(labels, isUsed);
    }

    void markArcsTo(std::span<const SearchLabel> labels, std::vector<bool>& isUsed) {
        for (int label = static_cast<int>(labels.size()) - 1; label >= 0; --label) {
            if (isUsed[label] && labels[label].parent != SearchLabel::noParent) {
                isUsed[labels[label].parent] = true;
                usedArcs_.raise(labels[label].via);
            }
        }
    }

    void markBackwardArcs() {
        std::vector<std::vector<bool>> isUsed(count_);
        for (int to = 0; to < count_; ++to) {
            isUsed[to].resize(backward_[to].size());
        }
        for (const BucketEntry& entry : buckets_.items()) {
            isUsed[entry.to][entry.label] = usedEntries_[buckets_.indexOf(entry)];
        }
        for (int to = 0; to < count_; ++to) {
            markArcsTo(backward_[to], isUsed[to]);
        }
    }

    const PreparedRoads* roads_;
    std::span<const Anchor> anchors_;
    int count_;
    std::unordered_map<int, std::vector<std::pair<int, EdgePosition>>> placesOnEdge_;
    std::vector<UpwardSearch> searches_;
    std::vector<std::vector<SearchLabel>> backward_;
    Rows<BucketEntry> buckets_; ///< For each rank.
    SharedMarks usedEntries_;
    SharedMarks usedArcs_;
    LegTable table_;
};

} // namespace

LegTable legTableOf(const PreparedRoads& roads, std::span<const Anchor> anchors, int threads,
                    const Progress& progress) {
    return BucketSearch(roads, anchors, threads).run(progress);
}

} // namespace paretour::routing
