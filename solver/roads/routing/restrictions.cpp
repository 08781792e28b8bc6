#include "solver/roads/routing/restrictions.h"

#include "solver/roads/routing/tag_values.h"

namespace paretour::routing {
namespace {

/// Each edge of a restriction gets a history of those before it, which grows with the square.
constexpr std::size_t longestRestriction = 200;

std::string_view restrictionValue(const OsmTags& tags, const RoadSource& source) {
    const std::span<const std::string_view> modes = modesOf(source);
    const auto isOwnMode = [&](std::string_view mode) {
        return std::ranges::find(modes, mode) != modes.end();
    };
    constexpr std::string_view typeForMode = "restriction:";
    const std::string_view type = tags["type"];
    if (type != "restriction" &&
        !(type.starts_with(typeForMode) && isOwnMode(type.substr(typeForMode.size())))) {
        return {};
    }
    for (const std::string_view mode : modes) {
        if (const std::string_view value = subkeyValue(tags, "restriction", mode); !value.empty()) {
            return value;
        }
    }
    // An exception for cars or light goods vehicles is none for a lorry.
    const bool isExcepted =
        std::ranges::any_of(listedValues(tags["except"]), [&](std::string_view mode) {
            return mode == modes.front() || (mode.ends_with("vehicle") && isOwnMode(mode));
        });
    return isExcepted || source.profile == Profile::Foot ? "" : tags["restriction"];
}

class RestrictionResolver {
public:
    RestrictionResolver(const RoadNetwork& network, const NetworkIds& ids)
        : network_(&network), ids_(&ids) {}

    /// Returns every sequence of open edges that fits the members.
    [[nodiscard]] std::vector<std::vector<int>> sequences(const RestrictionRelation& relation,
                                                          OsmId from, OsmId to) const {
        std::vector<std::vector<int>> found;
        for (const int first : edgesOf(from)) {
            std::vector<int> edges{first};
            if (relation.viaNode ? !endsAt(first, *relation.viaNode)
                                 : !follow(relation.viaWays, edges)) {
                continue;
            }
            for (const int last : edgesOf(to)) {
                const bool staysOnWay = relation.viaNode && from == to && last != reverseOf(first);
                if (network_->startOf(last) == network_->endOf(edges.back()) && !staysOnWay) {
                    found.push_back(edges);
                    found.back().push_back(last);
                }
            }
        }
        std::erase_if(found, [&](const std::vector<int>& edges) {
            return edges.size() > longestRestriction || std::ranges::any_of(edges, [&](int edge) {
                       return network_->accessTo(edge) == Access::None;
                   });
        });
        return found;
    }

private:
    /// Returns the edges along the way, followed by those back along it.
    [[nodiscard]] std::vector<int> edgesOf(OsmId way) const {
        const auto found = ids_->segmentsOfWay.find(way);
        if (found == ids_->segmentsOfWay.end()) {
            return {};
        }
        const auto [first, end] = found->second;
        std::vector<int> edges(std::size_t{2} * (end - first));
        for (int index = 0; index < end - first; ++index) {
            edges[index] = 2 * (first + index);
            edges[edges.size() - 1 - index] = reverseOf(edges[index]);
        }
        return edges;
    }

    [[nodiscard]] bool endsAt(int edge, OsmId node) const {
        const auto found = ids_->junctionOfNode.find(node);
        return found != ids_->junctionOfNode.end() && found->second == network_->endOf(edge);
    }

    /// Appends the whole way, if it begins or ends where the edges end.
    bool append(OsmId way, std::vector<int>& edges) const {
        const std::vector<int> both = edgesOf(way);
        const std::size_t half = both.size() / 2;
        for (const std::span<const int> run :
             {std::span(both).first(half), std::span(both).last(half)}) {
            const auto isGap = [&](int before, int after) {
                return network_->endOf(before) != network_->startOf(after);
            };
            if (!run.empty() && !isGap(edges.back(), run.front()) &&
                std::ranges::adjacent_find(run, isGap) == run.end()) {
                edges.insert(edges.end(), run.begin(), run.end());
                return true;
            }
        }
        return false;
    }

    /// Appends all the ways, which a relation may list in any order.
    bool follow(std::vector<OsmId> ways, std::vector<int>& edges) const {
        while (!ways.empty()) {
            const auto next =
                std::ranges::find_if(ways, [&](OsmId way) { return append(way, edges); });
            if (next == ways.end()) {
                return false;
            }
            ways.erase(next);
        }
        return true;
    }

    const RoadNetwork* network_;
    const NetworkIds* ids_;
};

} // namespace

std::optional<RestrictionRelation> restrictionIn(const OsmRelation& relation,
                                                 const RoadSource& source) {
    const std::string_view value = restrictionValue(relation.tags, source);
    if (!(value.starts_with("no_") || value.starts_with("only_")) || value.ends_with("_on_red")) {
        return std::nullopt;
    }
    RestrictionRelation restriction;
    restriction.isMandatory = value.starts_with("only_");
    for (const OsmMember& member : relation.members) {
        const bool isWay = member.kind == OsmMember::Kind::Way;
        if (member.role == "via" && member.kind == OsmMember::Kind::Node) {
            restriction.viaNode = member.id;
        } else if (isWay && member.role == "via") {
            restriction.viaWays.push_back(member.id);
        } else if (isWay && member.role == "from") {
            restriction.fromWays.push_back(member.id);
        } else if (isWay && member.role == "to") {
            restriction.toWays.push_back(member.id);
        }
    }
    if (!restriction.viaWays.empty()) {
        restriction.viaNode.reset();
    }
    return restriction;
}

std::vector<TurnRestriction> resolveRestrictions(std::span<const RestrictionRelation> relations,
                                                 const RoadNetwork& network,
                                                 const NetworkIds& ids) {
    const RestrictionResolver resolver(network, ids);
    std::vector<TurnRestriction> restrictions;
    for (const RestrictionRelation& relation : relations) {
        for (const OsmId from : relation.fromWays) {
            for (const OsmId to : relation.toWays) {
                std::vector<std::vector<int>> found = resolver.sequences(relation, from, to);
                if (found.size() == 1) {
                    restrictions.push_back({std::move(found.front()), relation.isMandatory});
                }
            }
        }
    }
    return restrictions;
}

} // namespace paretour::routing
