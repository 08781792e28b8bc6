#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"

namespace paretour {

/// Returns the broken-pairs distance: the share of stops whose successor in `first` is not adjacent
/// to them in `second`. It is fast enough for use inside a search.
[[nodiscard]] double brokenPairs(const Instance& instance, const Plan& first, const Plan& second);

} // namespace paretour
