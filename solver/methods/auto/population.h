#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"
#include "solver/search/random.h"

namespace paretour {

/// A bounded set of cheap plans that is kept diverse by the broken-pairs distance.
class Population {
public:
    Population(const Instance& instance, int capacity)
        : instance_(&instance), capacity_(capacity) {}

    /// Adds a plan. If that exceeds the capacity, it drops the costlier of the two closest members
    /// if they are within `spacing`, and otherwise the costliest of all.
    void add(Plan plan, double cost, double spacing);

    [[nodiscard]] int size() const { return static_cast<int>(members_.size()); }
    [[nodiscard]] const Plan& cheapest() const { return members_.front().plan; }
    [[nodiscard]] double meanDistance() const;
    /// Draws two different members, the first by binary tournament. There must be at least two.
    [[nodiscard]] std::pair<const Plan*, const Plan*> parents(Random& random) const;

private:
    struct Member {
        Plan plan;
        double cost = 0;
        std::vector<double> distances; ///< The distance to each of `members_`.
    };

    const Instance* instance_;
    int capacity_;
    std::vector<Member> members_; ///< Sorted by cost, the cheapest first.
};

} // namespace paretour
