#pragma once

#include "solver/roads/routing/road_network.h"

#include <unordered_map>

/// Turns the relations that restrict turns into sequences of edges.
namespace paretour::routing {

struct RestrictionRelation {
    std::vector<OsmId> fromWays;
    std::vector<OsmId> viaWays;
    std::optional<OsmId> viaNode;
    std::vector<OsmId> toWays;
    bool isMandatory = false;
};

/// Says what became of the extract's ways and nodes in a RoadNetwork.
struct NetworkIds {
    /// The first segment of each way, and the one after its last.
    std::unordered_map<OsmId, std::pair<int, int>> segmentsOfWay;
    std::unordered_map<OsmId, int> junctionOfNode;
};

/// Returns nothing unless the relation restricts a turn for this profile.
[[nodiscard]] std::optional<RestrictionRelation> restrictionIn(const OsmRelation& relation,
                                                               const RoadSource& source);

/// Leaves out the relations whose members are missing, do not join, or fit more than one turn.
[[nodiscard]] std::vector<TurnRestriction>
resolveRestrictions(std::span<const RestrictionRelation> relations, const RoadNetwork& network,
                    const NetworkIds& ids);

} // namespace paretour::routing
