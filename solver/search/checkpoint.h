#pragma once

#include "solver/search/solution.h"

namespace paretour {

/// A copy of a solution at some moment. Saving again costs only the tours that changed since.
class Checkpoint {
public:
    /// Forgets the copy, for a solution that was loaded anew.
    void reset(const Solution& solution);
    /// To be called before each commit.
    void noteChanges(const Solution& solution);
    void save(const Solution& solution);

    /// Nothing before the first save().
    [[nodiscard]] std::optional<Plan> plan() const;
    /// Unlimited before the first save().
    [[nodiscard]] double cost() const { return cost_; }

private:
    std::vector<Route> routes_; ///< By slot.
    double cost_ = unlimited;
    std::vector<int> changed_;
    std::vector<char> isChanged_;
};

} // namespace paretour
