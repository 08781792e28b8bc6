#pragma once

#include "solver/methods/solve.h"

namespace paretour {

/// Runs the method. Where not all stops can be served, it finds out which can, and runs it on
/// those. The settings must have passed checkSettings().
[[nodiscard]] SearchResult solveAllOrMost(const Instance& instance, const SearchSettings& settings,
                                          const SearchControl& control);

} // namespace paretour
