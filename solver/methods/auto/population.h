#pragma once

#include "solver/model/instance.h"
#include "solver/model/plan.h"
#include "solver/search/random.h"

namespace paretour {

/// A bounded set of cheap plans that keep their distance from each other.
class Population {
public:
    Population(const Instance& instance, int capacity)
        : instance_(&instance), capacity_(capacity) {}

    /// Once it is full, the dearer of the two closest plans leaves if they are within `spacing`
    /// (in broken pairs), and otherwise the dearest of all.
    void add(Plan plan, double cost, double spacing);

    [[nodiscard]] int size() const { return static_cast<int>(members_.size()); }
    [[nodiscard]] const Plan& cheapest() const { return members_.front().plan; }
    [[nodiscard]] double meanDistance() const;
    /// Two different members, the first of them more likely a cheap one. There must be two.
    [[nodiscard]] std::pair<const Plan*, const Plan*> parents(Random& random) const;

private:
    struct Member {
        Plan plan;
        double cost = 0;
        std::vector<double> distances; ///< To each member, in their order.
    };

    const Instance* instance_;
    int capacity_;
    std::vector<Member> members_; ///< The cheapest first.
};

} // namespace paretour
