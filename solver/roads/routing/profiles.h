#pragma once

#include "solver/roads/routing/access.h"

/// Says what ways and nodes mean to a profile: whether it may use them, and how long that takes.
namespace paretour::routing {

/// Whether a place may be served from a road.
enum class Stopping : std::uint8_t {
    Usual,
    Unlikely, ///< A house's door is seldom on a bridge, a track or a private lane.
    Never
};

struct WayRules {
    /// The arrays hold the direction of the way's nodes first, and then the opposite one.
    std::array<Access, 2> access{};
    std::array<float, 2> kilometresPerHour{};
    float statedSeconds = 0; ///< A ferry's time for the whole way, or 0.
    /// Traffic on a road of lower importance gives way.
    std::uint8_t importance = 0;
    Stopping stopping = Stopping::Usual;
    bool isFerry = false;
    bool isMotorway = false; ///< It has neither delays at junctions nor U-turns.
};

struct NodeRules {
    Access access = Access::Public;
    /// The delay in the direction of the way's nodes, and against it.
    std::array<float, 2> seconds{};

    bool operator==(const NodeRules&) const = default;
};

/// The seconds that a profile loses at junctions.
struct TurnDelays {
    double junction = 0; ///< At any junction, even straight on.
    double rightAngle = 0;
    double givingWay = 0;
    double uTurn = 0;
    double boarding = 600; ///< The wait for a ferry.
};

/// Returns nothing for a way that the profile cannot use in either direction.
[[nodiscard]] std::optional<WayRules> rulesOfWay(const OsmTags& tags, const RoadSource& source);
[[nodiscard]] NodeRules rulesOfNode(const OsmTags& tags, const RoadSource& source);
[[nodiscard]] TurnDelays turnDelaysOf(Profile profile);

} // namespace paretour::routing
