#pragma once

#include "solver/methods/method.h"

namespace paretour {

inline constexpr int maxEnumeratedStops = 8;

/// Tries every plan of a tiny instance, and returns whether it got through them all. It gives up
/// where a mixed fleet makes them too many, or after half of a time limit.
bool enumerateFront(SearchContext& context);

} // namespace paretour
