#pragma once

#include "solver/search/solution.h"

namespace paretour {

/// A saved copy of a Solution. Saving again copies only the tours that have changed since.
class Checkpoint {
public:
    /// Discards the saved copy. The caller must do this after each Solution::load().
    void reset(const Solution& solution);
    /// Records which tours the candidate changes. The caller must do this before each commit.
    void noteChanges(const Solution& solution);
    void save(const Solution& solution);

    /// These return the saved plan and its cost, or nothing and infinity before the first save().
    [[nodiscard]] std::optional<Plan> plan() const;
    [[nodiscard]] double cost() const { return cost_; }

private:
    std::vector<Route> routes_; ///< Indexed by the solution's slots.
    double cost_ = unlimited;
    std::vector<int> changed_;
    std::vector<char> isChanged_;
};

} // namespace paretour
