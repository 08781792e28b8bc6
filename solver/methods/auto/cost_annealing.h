#pragma once

#include "solver/methods/auto/annealing_chain.h"
#include "solver/methods/auto/cooling_schedule.h"
#include "solver/search/checkpoint.h"

namespace paretour {

/// Anneals a chain for the cost alone, in one stint or several. The plans it keeps still have their
/// detours.
class CostAnnealing {
public:
    CostAnnealing(AnnealingChain& chain, PartialPlan start, const AvailableVehicles& available);

    /// Returns the iterations. `untilFeasible` raises the prices faster, and ends at the first
    /// feasible plan.
    std::int64_t anneal(CoolingSchedule cooling, const ThreadBudget& threadBudget,
                        bool untilFeasible = false);

    /// The cheapest feasible plan so far.
    [[nodiscard]] const Checkpoint& best() const { return best_; }
    /// One of the last feasible plans.
    [[nodiscard]] const Checkpoint& recent() const { return recent_; }

private:
    void step(double slack);

    AnnealingChain* chain_;
    Checkpoint best_;
    Checkpoint recent_;
};

} // namespace paretour
