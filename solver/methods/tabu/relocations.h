#pragma once

#include "solver/search/local/local_search_plan.h"

namespace paretour {

/// The tabu search's neighbourhood: each stop to its best place in each other route. Only the
/// entries of routes that have changed are priced again.
class Relocations {
public:
    /// The plan's fleet must be fixed, and the plan must outlive this.
    explicit Relocations(const LocalSearchPlan& plan);

    /// Catches up with one route, if it has changed. All must be up to date for the rest.
    void refresh(int route);

    [[nodiscard]] MoveEffect effectOf(int stop, int route) const {
        return {2,
                {plan_->positionOf(stop).route, route},
                {removals_[stop], insertions_[at(stop, route)]}};
    }

    /// The place of a stop and route in a table with one entry for each pair.
    [[nodiscard]] std::size_t at(int stop, int route) const {
        return static_cast<std::size_t>(stop) * pricedAt_.size() + route;
    }
    [[nodiscard]] std::size_t size() const { return insertions_.size(); }

private:
    const LocalSearchPlan* plan_;
    std::vector<std::int64_t> pricedAt_; ///< By route, on the plan's clock.
    std::vector<RouteValue> removals_;
    std::vector<RouteValue> insertions_;
};

} // namespace paretour
