#pragma once

#include "solver/methods/solve.h"

namespace paretour {

/// Runs the settings' method. If not all stops can be served, it first chooses as many as can be,
/// and runs the method on those. The settings must have passed checkSettings().
[[nodiscard]] SearchResult solveAllOrMost(const Instance& instance, const SearchSettings& settings,
                                          const SearchControl& control);

} // namespace paretour
