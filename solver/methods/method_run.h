#pragma once

#include "solver/methods/solve.h"

namespace paretour {

/// Returns the most plans on a front: fewer for large instances, to bound memory and file size.
[[nodiscard]] int archiveCapacity(const Instance& instance);

/// Runs the settings' method once, looking only for plans that serve every stop. `start` is an
/// optional feasible plan, for instances where one was hard to find.
[[nodiscard]] SearchResult runMethod(const Instance& instance, const SearchSettings& settings,
                                     const SearchControl& control,
                                     const std::optional<Plan>& start = {});

} // namespace paretour
