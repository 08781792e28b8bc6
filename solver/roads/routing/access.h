#pragma once

#include "solver/model/geometry.h"
#include "solver/model/roads.h"
#include "solver/roads/osm_file.h"

#include <algorithm>
#include <array>

/// Decides from OpenStreetMap's tags where a profile may go.
namespace paretour::routing {

/// The values are ordered from the most open to the most closed.
enum class Access : std::uint8_t {
    Public,
    Destination, ///< For deliveries, but not for through traffic.
    Private,
    None
};

[[nodiscard]] inline bool isMotorised(Profile profile) {
    return profile == Profile::Car || profile == Profile::Truck;
}

[[nodiscard]] inline bool isOneOf(std::string_view value,
                                  std::initializer_list<std::string_view> values) {
    return std::ranges::find(values, value) != values.end();
}

/// Returns the value of the key "first:second", or an empty text.
[[nodiscard]] std::string_view subkeyValue(const OsmTags& tags, std::string_view first,
                                           std::string_view second);

/// Returns the modes of transport that the profile belongs to, the most specific first.
[[nodiscard]] std::span<const std::string_view> modesOf(const RoadSource& source);

/// Returns the access to a way in the order of its nodes, and against it. `usual` is the access to
/// a way of its class that has no other tags.
[[nodiscard]] std::array<Access, 2> accessToWay(const OsmTags& tags, const RoadSource& source,
                                                Access usual);

/// Returns the access through a node, which may be a barrier.
[[nodiscard]] Access accessThroughNode(const OsmTags& tags, const RoadSource& source);

} // namespace paretour::routing
