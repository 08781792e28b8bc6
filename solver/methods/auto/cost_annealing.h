#pragma once

#include "solver/methods/auto/annealing_chain.h"
#include "solver/methods/auto/cooling_schedule.h"
#include "solver/search/checkpoint.h"

namespace paretour {

/// Anneals a chain for the cost alone, in one or more calls. Its saved plans may have detours.
class CostAnnealing {
public:
    CostAnnealing(AnnealingChain& chain, PartialPlan start, const AvailableVehicles& available);

    /// Anneals until the budget is spent, and returns the iterations done. With `untilFeasible`,
    /// the penalties adapt faster, and it ends at the first feasible plan.
    std::int64_t anneal(CoolingSchedule cooling, const ThreadBudget& threadBudget,
                        bool untilFeasible = false);

    /// These two return the cheapest feasible plan so far, and a recent feasible plan.
    [[nodiscard]] const Checkpoint& best() const { return best_; }
    [[nodiscard]] const Checkpoint& recent() const { return recent_; }

private:
    void step(double slack);

    AnnealingChain* chain_;
    Checkpoint best_;
    Checkpoint recent_;
};

} // namespace paretour
