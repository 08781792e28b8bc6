#pragma once

#include "solver/search/problem_data.h"

namespace paretour::gvns {

/// Groups stops by their angle around the nearest depot, and orders each group by nearest
/// neighbours (Gillett and Miller, 1974).
class Sweep {
public:
    explicit Sweep(const ProblemData& data);

    /// Returns the least share of the capacity at which the largest stop and the total demand fit.
    [[nodiscard]] double leastShare() const;

    /// Sweeps from the angle of `seed`, and fills each vehicle up to `share` of its capacity.
    [[nodiscard]] std::vector<std::vector<int>> routes(int seed, double share) const;

private:
    void route(std::vector<int> group, int type, std::vector<std::vector<int>>& routes) const;

    const ProblemData* data_;
    std::vector<double> angles_;           ///< Indexed by node.
    std::vector<std::vector<int>> byType_; ///< The stops of each homeTypeOf(), sorted by angle.
};

} // namespace paretour::gvns
