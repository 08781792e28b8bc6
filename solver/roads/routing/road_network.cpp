#include "solver/roads/routing/road_network.h"

#include "solver/roads/routing/restrictions.h"

#include <deque>
#include <fmt/format.h>
#include <utility>

namespace paretour::routing {
namespace {

constexpr std::string_view readingStage = "Reading the roads";

/// Collects the nodes within an area and the usable ways among them, and then cuts the ways into
/// segments.
class NetworkReader {
public:
    NetworkReader(const RoadSource& source, const GeoBox& area) : source_(&source), area_(area) {}

    RoadNetwork read(const Progress& progress) {
        const auto onWay = [&](const OsmWay& way) { addWay(way); };
        readOsm(source_->map,
                {[&](const OsmNode& node) { addNode(node); }, onWay,
                 [&](const OsmRelation& relation) { addRelation(relation); }},
                progress, readingStage);
        if (std::exchange(hasNodesAfterWays_, false)) {
            ways_.clear();
            runs_ = {};
            uses_.clear();
            hasSeenWay_ = false;
            readOsm(source_->map, {.way = onWay}, progress, readingStage);
        }
        for (int run = 0; run < runs_.size(); ++run) {
            if (run % 4096 == 0) {
                progress.report(readingStage, 1);
            }
            cutIntoSegments(run);
        }
        network_.restrictions = resolveRestrictions(relations_, network_, ids_);
        network_.delays = turnDelaysOf(source_->profile);
        // Without a stated border, the outermost nodes only hint at where it lies.
        const GeoBox guessed = extent_.empty() ? extent_ : extent_.widened(1);
        network_.bounds = statedBoundsOf(source_->map).value_or(guessed);
        return std::move(network_);
    }

private:
    static constexpr double unitsPerDegree = 1e7;

    struct StoredNode {
        OsmId id;
        std::int32_t x;
        std::int32_t y;
    };
    struct StoredWay {
        OsmId id;
        WayRules rules;
    };

    [[noreturn]] void refuse(int most, std::string_view things) const {
        throw AreaTooLarge(
            source_->map,
            fmt::format("the area around the stops has more than {} million {}, which is "
                        "the most that can be prepared; look for a stop that lies far "
                        "from the others, plan a smaller region, or use an OSRM server",
                        most / 1'000'000, things));
    }

    void addNode(const OsmNode& node) {
        extent_.extend(node.position);
        if (!area_.contains(node.position)) {
            return;
        }
        if (std::ssize(nodes_) >= mostMapNodes) {
            refuse(mostMapNodes, "map points");
        }
        hasNodesAfterWays_ = hasSeenWay_;
        nodes_.push_back(
            {node.id, static_cast<std::int32_t>(std::lround(node.position.x * unitsPerDegree)),
             static_cast<std::int32_t>(std::lround(node.position.y * unitsPerDegree))});
        if (!node.tags.all().empty()) {
            if (const NodeRules rules = rulesOfNode(node.tags, *source_); rules != NodeRules()) {
                nodeRules_[node.id] = rules;
            }
        }
    }

    void addWay(const OsmWay& way) {
        if (!std::exchange(hasSeenWay_, true)) {
            if (!std::ranges::is_sorted(nodes_, {}, &StoredNode::id)) {
                std::ranges::sort(nodes_, {}, &StoredNode::id);
            }
            uses_.assign(nodes_.size(), 0);
        }
        std::optional<WayRules> rules = rulesOfWay(way.tags, *source_);
        if (!rules || hasNodesAfterWays_) {
            return;
        }
        std::vector<int> run;
        for (const OsmId id : way.nodes) {
            const auto found = std::ranges::lower_bound(nodes_, id, {}, &StoredNode::id);
            if (found == nodes_.end() || found->id != id) {
                rules->statedSeconds = 0; // It is the time for more than what is left.
                addRun({way.id, *rules}, run);
                run.clear();
            } else if (run.empty() || nodes_[run.back()].id != id) {
                run.push_back(static_cast<int>(found - nodes_.begin()));
            }
        }
        addRun({way.id, *rules}, run);
    }

    void addRun(const StoredWay& way, std::span<const int> run) {
        if (run.size() < 2) {
            return;
        }
        if (std::ssize(ways_) >= mostSegments) {
            refuse(mostSegments, "road segments");
        }
        ways_.push_back(way);
        runs_.addRow(run);
        for (const int node : run) {
            uses_[node] = uses_[node] == 0 ? 1 : 2;
        }
    }

    void addRelation(const OsmRelation& relation) {
        if (std::optional<RestrictionRelation> restriction = restrictionIn(relation, *source_)) {
            relations_.push_back(std::move(*restriction));
        }
    }

    [[nodiscard]] Point positionOf(int node) const {
        return {nodes_[node].x / unitsPerDegree, nodes_[node].y / unitsPerDegree, 0};
    }

    [[nodiscard]] NodeRules rulesAt(int node) const {
        const auto found = nodeRules_.find(nodes_[node].id);
        return found == nodeRules_.end() ? NodeRules() : found->second;
    }

    int junctionAt(int node) {
        const auto [entry, isNew] = ids_.junctionOfNode.try_emplace(
            nodes_[node].id, static_cast<int>(network_.junctions.size()));
        if (isNew) {
            network_.junctions.push_back(rulesAt(node));
        }
        return entry->second;
    }

    [[nodiscard]] double metresAlong(std::span<const int> nodes) const {
        double metres = 0;
        for (std::size_t index = 1; index < nodes.size(); ++index) {
            metres += metresBetween(positionOf(nodes[index - 1]), positionOf(nodes[index]));
        }
        return metres;
    }

    void cutIntoSegments(int run) {
        const std::span<const int> nodes = runs_[run];
        WayRules rules = ways_[run].rules;
        if (rules.statedSeconds > 0) {
            const double speed = 3.6 * metresAlong(nodes) / rules.statedSeconds;
            rules.kilometresPerHour.fill(static_cast<float>(std::max(speed, 0.01)));
        }
        const int firstSegment = network_.shapes.size();
        std::size_t start = 0;
        for (std::size_t index = 1; index < nodes.size(); ++index) {
            if (index + 1 == nodes.size() || uses_[nodes[index]] > 1 ||
                rulesAt(nodes[index]).access != Access::Public) {
                addSegment(nodes.subspan(start, index - start + 1), rules);
                start = index;
            }
        }
        ids_.segmentsOfWay.try_emplace(ways_[run].id, firstSegment, 0).first->second.second =
            network_.shapes.size();
    }

    void addSegment(std::span<const int> nodes, const WayRules& rules) {
        if (network_.shapes.size() >= mostSegments) {
            refuse(mostSegments, "road segments");
        }
        NetworkSegment segment{
            {junctionAt(nodes.front()), junctionAt(nodes.back())}, rules, metresAlong(nodes)};
        for (const int direction : {0, 1}) {
            segment.seconds[direction] = 3.6 * segment.metres / rules.kilometresPerHour[direction];
            for (const int node : nodes.subspan(1, nodes.size() - 2)) {
                segment.seconds[direction] += rulesAt(node).seconds[direction];
            }
        }
        network_.segments.push_back(segment);
        for (const int node : nodes) {
            network_.shapes.add(positionOf(node));
        }
        network_.shapes.endRow();
    }

    const RoadSource* source_;
    GeoBox area_;
    GeoBox extent_;
    std::deque<StoredNode> nodes_; ///< A vector would need thrice the memory as it grows.
    std::unordered_map<OsmId, NodeRules> nodeRules_;
    std::vector<std::uint8_t> uses_; ///< For each node, how often ways pass it, up to 2.
    Rows<int> runs_;                 ///< The stretches of ways in which no node is missing.
    std::vector<StoredWay> ways_;    ///< For each run.
    std::vector<RestrictionRelation> relations_;
    bool hasSeenWay_ = false;
    bool hasNodesAfterWays_ = false; ///< Such a file is rare, and needs a second pass.
    NetworkIds ids_;
    RoadNetwork network_;
};

} // namespace

RoadNetwork readRoadNetwork(const RoadSource& source, const GeoBox& area,
                            const Progress& progress) {
    return NetworkReader(source, area).read(progress);
}

} // namespace paretour::routing
