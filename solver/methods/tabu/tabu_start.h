#pragma once

#include "solver/search/local/local_search_plan.h"
#include "solver/search/random.h"

namespace paretour {

/// The vehicles of a tabu search, and the two ways of filling them.
class TabuFleet {
public:
    /// Takes `wanted` vehicles, or for 0 an estimate of the fewest that can serve all stops.
    TabuFleet(const ProblemData& data, int wanted);

    /// Whether the fleet's size is only an estimate that no feasible plan has confirmed yet.
    [[nodiscard]] bool isSizeUnconfirmed() const { return isSizeUnconfirmed_; }
    void confirm() { isSizeUnconfirmed_ = false; }
    /// Adds a vehicle. If none is left to add, the size is no longer in doubt.
    void grow();

    /// Inserts the stops from last to first, each into the first route that can take it.
    void fillGreedily(LocalSearchPlan& plan) const;
    void fillAtRandom(LocalSearchPlan& plan, Random& random) const;

private:
    const Instance* instance_;
    Plan empty_;
    AvailableVehicles available_;
    bool isSizeUnconfirmed_;
};

/// Moves to each empty route the cheapest stop that it can serve, from a route with several stops.
void useEveryVehicle(LocalSearchPlan& plan);

} // namespace paretour
