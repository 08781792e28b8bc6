#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"

namespace paretour {

/// An instance with only some of its stops, and the way between the plans of the two.
class Subproblem {
public:
    /// `kept` has a flag for each node. The depots stay, and so do the locks on what is kept.
    Subproblem(const Instance& whole, const std::vector<bool>& kept);
    /// With the stops that the plan serves.
    [[nodiscard]] static Subproblem servedBy(const Instance& whole, const Plan& plan);

    [[nodiscard]] const Instance& instance() const { return part_; }
    [[nodiscard]] Plan toWhole(Plan plan) const;
    /// Nothing for a plan that serves other stops too.
    [[nodiscard]] std::optional<Plan> toPart(Plan plan) const;

    /// Without the other stops.
    [[nodiscard]] Plan within(Plan plan) const;

private:
    Instance part_;
    std::vector<int> inWhole_; ///< By node of the part; ascending.
};

} // namespace paretour
