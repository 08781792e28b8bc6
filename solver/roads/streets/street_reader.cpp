#include "solver/roads/streets/street_reader.h"

#include "solver/roads/streets/map_lines.h"
#include "solver/roads/streets/map_tags.h"
#include "solver/roads/streets/sea.h"

#include <limits>
#include <map>
#include <tuple>
#include <unordered_map>

namespace paretour {
namespace {

/// A set of ids as words of bits. Nodes that lie close together were mostly numbered together.
class NodeBits {
public:
    void insert(OsmId id) {
        if (words_.empty() || words_.back().first != id >> 6) {
            words_.emplace_back(id >> 6, 0);
        }
        words_.back().second |= bitOf(id);
    }
    /// Must be called between insert() and hasAny().
    void sort() { std::ranges::sort(words_); }

    [[nodiscard]] bool hasAny(std::span<const OsmId> ids) const {
        return std::ranges::any_of(ids, [&](OsmId id) {
            return std::ranges::any_of(
                std::ranges::equal_range(words_, id >> 6, {}, &Word::first),
                [&](const Word& word) { return (word.second & bitOf(id)) != 0; });
        });
    }

private:
    using Word = std::pair<OsmId, std::uint64_t>;

    static std::uint64_t bitOf(OsmId id) { return std::uint64_t{1} << (id & 63); }

    std::vector<Word> words_;
};

class StreetReader {
public:
    explicit StreetReader(const MapArea& area) : area_(&area) {}

    void survey(const OsmNode& node) {
        covered_.extend(node.position);
        map_.isInvented = map_.isInvented || node.tags["invented"] == "yes";
        if (!area_->box().contains(node.position)) {
            return;
        }
        if (!area_->isVast()) {
            inArea_.insert(node.id);
        }
        if (area_->isNearPlaces(node.position)) {
            nearPlaces_.insert(node.id);
        }
        if (std::optional<PlaceName> place = placeNameOf(node)) {
            map_.places.push_back(std::move(*place));
        }
    }

    void survey(const OsmRelation& relation) {
        if (relation.tags["type"] != "multipolygon" || !isInlandWater(relation.tags)) {
            return;
        }
        std::set<OsmId>& ways = lakeMembers_.emplace_back();
        for (const OsmMember& member : relation.members) {
            if (member.kind == OsmMember::Kind::Way) {
                ways.insert(member.id);
                shores_.try_emplace(member.id);
            }
        }
    }

    void endSurvey() {
        inArea_.sort();
        nearPlaces_.sort();
        box_ = overlapOf(area_->box(), covered_);
    }

    void choose(const OsmWay& way) {
        if (way.nodes.size() < 2) {
            return;
        }
        const auto shore = shores_.find(way.id);
        if (shore != shores_.end()) {
            shore->second.assign(way.nodes.begin(), way.nodes.end());
        }
        const std::optional<FeatureKind> kind = featureKindOf(way.tags);
        if (!kind || !isWanted(*kind, way.nodes)) {
            return;
        }
        NodeChain chain(way.nodes.begin(), way.nodes.end());
        if (kind == FeatureKind::Lake) {
            lakes_.emplace_back().push_back(std::move(chain));
        } else {
            ways_[{*kind, featureNameOf(*kind, way.tags)}].push_back(std::move(chain));
        }
    }

    void endChoice() {
        for (const std::set<OsmId>& members : lakeMembers_) {
            std::vector<NodeChain> chains;
            for (const OsmId way : members) {
                if (const NodeChain& chain = shores_.at(way); !chain.empty()) {
                    chains.push_back(chain);
                }
            }
            if (std::ranges::any_of(chains, [&](const NodeChain& chain) {
                    return isWanted(FeatureKind::Lake, chain);
                })) {
                lakes_.push_back(std::move(chains));
            }
        }
        shores_.clear();
        const auto want = [&](const std::vector<NodeChain>& chains) {
            for (const NodeChain& chain : chains) {
                ids_.insert(ids_.end(), chain.begin(), chain.end());
            }
        };
        std::ranges::for_each(lakes_, want);
        std::ranges::for_each(ways_, want, &Ways::value_type::second);
        std::ranges::sort(ids_);
        ids_.erase(std::ranges::unique(ids_).begin(), ids_.end());
        positions_.assign(ids_.size(), {std::numeric_limits<double>::quiet_NaN(), 0});
    }

    void locate(const OsmNode& node) {
        if (const auto found = std::ranges::lower_bound(ids_, node.id);
            found != ids_.end() && *found == node.id) {
            positions_[found - ids_.begin()] = {node.position.x, node.position.y};
        }
    }

    StreetMap assemble(const Progress& progress) {
        for (std::vector<NodeChain>& lake : lakes_) {
            addLake(joinedChains(std::move(lake), true));
        }
        double done = 0;
        for (auto& [key, chains] : ways_) {
            progress.report("Drawing the streets", done++ / static_cast<double>(ways_.size()));
            const auto& [kind, name] = key;
            const Polylines lines =
                linesOf(joinedChains(std::move(chains), kind != FeatureKind::Sea));
            if (kind != FeatureKind::Sea) {
                addEach(kind, name, lines);
            } else if (const std::optional<Polylines> sea = seaWithin(box_, lines)) {
                add(kind, {}, *sea);
            } else {
                addEach(FeatureKind::Shore, {}, lines);
            }
        }
        std::ranges::sort(map_.features, {}, [](const MapFeature& feature) {
            return std::tie(feature.kind, feature.name);
        });
        std::ranges::sort(map_.places, {},
                          [](const PlaceName& place) { return std::tie(place.rank, place.name); });
        return std::move(map_);
    }

private:
    using Ways = std::map<std::pair<FeatureKind, std::string>, std::vector<NodeChain>>;

    /// A vast area leaves out ponds, which it tells by their few nodes.
    [[nodiscard]] bool isWanted(FeatureKind kind, std::span<const OsmId> nodes) const {
        constexpr std::size_t mostNodesOfPond = 100;
        const bool isPond = kind == FeatureKind::Lake && nodes.size() <= mostNodesOfPond;
        return area_->hasEverywhere(kind) && !(area_->isVast() && isPond)
                   ? area_->isVast() || inArea_.hasAny(nodes)
                   : nearPlaces_.hasAny(nodes);
    }

    /// Returns the runs of nodes that the extract has.
    [[nodiscard]] Polylines runsOf(const NodeChain& chain) const {
        Polylines runs(1);
        for (const OsmId id : chain) {
            const auto [x, y] = positions_[std::ranges::lower_bound(ids_, id) - ids_.begin()];
            if (!std::isnan(x)) {
                runs.back().push_back({x, y, 0});
            } else if (!runs.back().empty()) {
                runs.emplace_back();
            }
        }
        return runs;
    }

    [[nodiscard]] Polylines linesOf(const std::vector<NodeChain>& chains) const {
        Polylines lines;
        for (const NodeChain& chain : chains) {
            Polylines parts;
            for (const std::vector<Point>& run : runsOf(chain)) {
                std::ranges::move(linesWithin(box_, run), std::back_inserter(parts));
            }
            // A ring that begins within the box must not break there.
            if (parts.size() > 1 && parts.back().back() == parts.front().front()) {
                parts.front().insert(parts.front().begin(), parts.back().begin(),
                                     parts.back().end() - 1);
                parts.pop_back();
            }
            std::ranges::move(parts, std::back_inserter(lines));
        }
        return lines;
    }

    void addLake(const std::vector<NodeChain>& chains) {
        if (std::ranges::any_of(
                chains, [](const NodeChain& chain) { return chain.front() != chain.back(); })) {
            addEach(FeatureKind::Shore, {}, linesOf(chains));
            return;
        }
        Polylines rings;
        rings.reserve(chains.size());
        for (const NodeChain& chain : chains) {
            std::vector<Point> ring;
            for (const std::vector<Point>& run : runsOf(chain)) {
                ring.insert(ring.end(), run.begin(), run.end());
            }
            if (!ring.empty()) {
                ring.push_back(ring.front());
            }
            rings.push_back(ringWithin(box_, std::move(ring)));
        }
        add(FeatureKind::Lake, {}, rings);
    }

    void add(FeatureKind kind, const std::string& name, const Polylines& lines) {
        if (Polylines simple = simplifiedLines(lines, [](const Point&) { return 1.0; });
            !simple.empty()) {
            map_.features.push_back({kind, name, std::move(simple)});
        }
    }

    void addEach(FeatureKind kind, const std::string& name, const Polylines& lines) {
        for (const std::vector<Point>& line : lines) {
            add(kind, name, {line});
        }
    }

    const MapArea* area_;
    GeoBox covered_; ///< The box around all nodes of the extract.
    GeoBox box_;     ///< The part of the area that the extract covers.
    NodeBits inArea_;
    NodeBits nearPlaces_;
    std::vector<std::set<OsmId>> lakeMembers_;
    std::unordered_map<OsmId, NodeChain> shores_; ///< The ways in lakeMembers_.
    std::vector<std::vector<NodeChain>> lakes_;
    Ways ways_;
    std::vector<OsmId> ids_;                           ///< The drawn nodes, sorted.
    std::vector<std::pair<double, double>> positions_; ///< NaN for a node that the extract lacks.
    StreetMap map_;
};

} // namespace

StreetMap readStreets(const std::filesystem::path& map, const MapArea& area,
                      const Progress& progress) {
    StreetReader reader(area);
    readOsm(map,
            {.node = [&](const OsmNode& node) { reader.survey(node); },
             .relation = [&](const OsmRelation& relation) { reader.survey(relation); }},
            progress, "Finding the area to draw");
    reader.endSurvey();
    readOsm(map, {.way = [&](const OsmWay& way) { reader.choose(way); }}, progress,
            "Reading the streets to draw");
    reader.endChoice();
    readOsm(map, {.node = [&](const OsmNode& node) { reader.locate(node); }}, progress,
            "Placing the streets to draw");
    return reader.assemble(progress);
}

} // namespace paretour
