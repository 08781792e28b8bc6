#pragma once

#include "solver/methods/method.h"

namespace paretour {

inline constexpr int maxEnumeratedStops = 8;

/// Enumerates every plan of a tiny instance into the archive, and returns whether it finished. It
/// gives up if a mixed fleet makes the plans too many, or after half of a time limit.
bool enumerateFront(SearchContext& context);

} // namespace paretour
