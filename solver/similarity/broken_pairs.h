#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"

namespace paretour {

/// The share of stops whose next stop in `first` is not beside them in `second`: a distance that is
/// quick enough for a search.
[[nodiscard]] double brokenPairs(const Instance& instance, const Plan& first, const Plan& second);

} // namespace paretour
