#pragma once

#include "solver/search/local/local_search_plan.h"
#include "solver/search/random.h"

namespace paretour {

/// The vehicles of a tabu search, and the two ways of filling them.
class TabuFleet {
public:
    /// With `wanted` 0, the fewest vehicles that fit.
    TabuFleet(const ProblemData& data, int wanted);

    /// Whether the fleet's size is only an estimate that no feasible plan has borne out yet.
    [[nodiscard]] bool isInDoubt() const { return inDoubt_; }
    void confirm() { inDoubt_ = false; }
    /// Adds a vehicle, or ends the doubt where none is left.
    void grow();

    /// From the last stop to the first, each into the first route that can take it.
    void fillGreedily(LocalSearchPlan& plan) const;
    void fillAtRandom(LocalSearchPlan& plan, Random& random) const;

private:
    const Instance* instance_;
    Plan empty_;
    AvailableVehicles available_;
    bool inDoubt_;
};

/// Gives each unused vehicle the stop that costs least there, if it can serve any that is to spare.
void useEveryVehicle(LocalSearchPlan& plan);

} // namespace paretour
