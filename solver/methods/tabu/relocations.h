#pragma once

#include "solver/search/local/local_search_plan.h"

namespace paretour {

/// The tabu search's neighbourhood: a table of each stop's best insertion into each other route.
/// Only the entries of routes that have changed are evaluated again.
class Relocations {
public:
    /// The plan must have been loaded with Fleet::Fixed, and must outlive this object.
    explicit Relocations(const LocalSearchPlan& plan);

    /// Updates a route's entries if it has changed. Call it for every route before effectOf().
    void refresh(int route);

    [[nodiscard]] MoveEffect effectOf(int stop, int route) const {
        return {2,
                {plan_->positionOf(stop).route, route},
                {removals_[stop], insertions_[at(stop, route)]}};
    }

    /// Returns the index of a stop and route in a table with one entry for each such pair.
    [[nodiscard]] std::size_t at(int stop, int route) const {
        return static_cast<std::size_t>(stop) * evaluatedAt_.size() + route;
    }
    [[nodiscard]] std::size_t size() const { return insertions_.size(); }

private:
    const LocalSearchPlan* plan_;
    std::vector<std::int64_t> evaluatedAt_; ///< The plan's clock at each route's last update.
    std::vector<RouteValue> removals_;
    std::vector<RouteValue> insertions_;
};

} // namespace paretour
