#include "solver/methods/tabu/relocations.h"

#include "solver/search/local/moves.h"

namespace paretour {

Relocations::Relocations(const LocalSearchPlan& plan)
    : plan_(&plan),
      evaluatedAt_(plan.routeCount(), -1),
      removals_(plan.data().instance().nodes.size()),
      insertions_(removals_.size() * evaluatedAt_.size()) {}

void Relocations::refresh(int route) {
    if (evaluatedAt_[route] >= plan_->changedAt(route)) {
        return;
    }
    evaluatedAt_[route] = plan_->clock();
    for (const int stop : plan_->data().instance().stops()) {
        if (plan_->positionOf(stop).route == route) {
            removals_[stop] = plan_->valueOf(removalOf(*plan_, stop));
        } else {
            insertions_[at(stop, route)] = bestPlacement(*plan_, stop, route).value;
        }
    }
}

} // namespace paretour
