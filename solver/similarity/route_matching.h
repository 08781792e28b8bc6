#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"
#include "solver/similarity/assignment.h"

namespace paretour {

/// Which routes of two plans count as the same vehicle.
enum class Matching : std::uint8_t {
    Best,     ///< Routes of equal type are paired so that the most stops keep their vehicle.
    AsWritten ///< Route k is vehicle k.
};

inline constexpr auto matchingNames = std::to_array<Named<Matching>>({
    {Matching::Best, "best"},
    {Matching::AsWritten, "as-written"},
});

/// Returns for each node the index of the first route that serves it, or `unmatched`.
[[nodiscard]] std::vector<int> routeOfEachNode(const Instance& instance, const Plan& plan);

/// Returns every pair of routes that share stops, with the number of shared stops as its gain. Both
/// arguments come from routeOfEachNode().
[[nodiscard]] std::vector<Pairing> overlapsOf(std::span<const int> first,
                                              std::span<const int> second);

/// Returns for each route of `first` the route of `second` that is the same vehicle, or
/// `unmatched`.
[[nodiscard]] std::vector<int> matchRoutes(const Plan& first, const Plan& second,
                                           std::vector<Pairing> overlaps, Matching matching);

/// Returns a label for each route of `plan`: the index of its best match in `reference`, or else an
/// index that `reference` does not use. Views colour routes by these labels.
[[nodiscard]] std::vector<int> matchedLabels(const Instance& instance, const Plan& plan,
                                             const Plan& reference);

} // namespace paretour
