#pragma once

#include "solver/rules/limits.h"

namespace paretour {

/// Returns the fewest vehicles that can hold all stops by one capacity limit, or by all of them. No
/// plan has fewer routes. Returns unlimitedCount if the whole fleet cannot hold them.
[[nodiscard]] int vehicleLowerBound(const Instance& instance, Limit limit);
[[nodiscard]] int vehicleLowerBound(const Instance& instance);

/// Says why no plan can serve all stops, if that is certain without a search.
[[nodiscard]] std::optional<std::string> provenObstacle(const Instance& instance);

/// Gives the likely reason why a search found no plan, and what to try.
[[nodiscard]] std::string likelyObstacle(const Instance& instance);

} // namespace paretour
