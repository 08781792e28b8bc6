#pragma once

#include "solver/methods/blsa/descriptors.h"
#include "solver/methods/searcher.h"

namespace paretour::blsa {

/// Improves a feasible plan until the searcher's share `until` is spent, and offers each best one.
void broadSearch(Searcher& searcher, LocalSearchPlan& plan, const DescriptorRules& rules,
                 double until);

} // namespace paretour::blsa
