#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"
#include "solver/similarity/assignment.h"

namespace paretour {

/// Which routes of two plans count as the same vehicle.
enum class Matching : std::uint8_t {
    Best,     ///< Paired within each vehicle type so that the most stops keep their vehicle.
    AsWritten ///< Route k is vehicle k.
};

inline constexpr auto matchingNames = std::to_array<Named<Matching>>({
    {Matching::Best, "best"},
    {Matching::AsWritten, "as-written"},
});

/// For each node, the first route that serves it, or `unmatched`.
[[nodiscard]] std::vector<int> routeOfEachNode(const Instance& instance, const Plan& plan);

/// Every pair of routes that share stops, with their number as its gain. The arguments come from
/// routeOfEachNode().
[[nodiscard]] std::vector<Pairing> overlapsOf(std::span<const int> first,
                                              std::span<const int> second);

/// For each route of `first`, the route of `second` that is the same vehicle, or `unmatched`.
[[nodiscard]] std::vector<int> matchRoutes(const Plan& first, const Plan& second,
                                           std::vector<Pairing> overlaps, Matching matching);

/// A label from 0 up for each route of `plan`: that of the route of `reference` it is best matched
/// with, else one that `reference` does not use. Views colour routes by it.
[[nodiscard]] std::vector<int> matchedLabels(const Instance& instance, const Plan& plan,
                                             const Plan& reference);

} // namespace paretour
