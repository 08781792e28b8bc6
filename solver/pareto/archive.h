#pragma once

#include "solver/pareto/dominance.h"

namespace paretour {

/// A bounded archive of non-dominated plans, sorted by the first objective. Of plans with equal
/// scores it keeps the cheapest. It is not thread-safe, but copies are cheap and share their plans.
class Archive {
public:
    /// With `fewestVehiclesFirst`, a plan with fewer routes beats any with more.
    Archive(int objectiveCount, int capacity, bool fewestVehiclesFirst = false);

    /// Whether add() would accept such a plan. This is fast enough for every candidate of a search.
    [[nodiscard]] bool wants(const Scores& scores, double cost, int vehicles);

    /// Adds the plan if wants() accepts it, and returns whether it did. The archive may grow to a
    /// quarter above its capacity before it thins itself, so that thinning is rare.
    bool add(const Scores& scores, double cost, std::shared_ptr<const Plan> plan);
    void merge(const Archive& other);

    /// Reduces the archive to its capacity, keeping an even spread and each objective's best plan.
    void thin();

    [[nodiscard]] int size() const { return static_cast<int>(scores_.size()); }
    [[nodiscard]] bool empty() const { return scores_.empty(); }
    [[nodiscard]] std::span<const Scores> scores() const { return scores_; }
    [[nodiscard]] const std::shared_ptr<const Plan>& plan(int index) const {
        return entries_[index].plan;
    }

private:
    struct Entry {
        std::shared_ptr<const Plan> plan;
        double cost = 0;
    };

    template <typename Predicate>
    void keepIf(Predicate keep);

    int objectiveCount_;
    int capacity_;
    bool fewestVehiclesFirst_;
    int fewestVehicles_ = unlimitedCount;
    std::vector<Scores> scores_;
    std::vector<Entry> entries_;
    /// The entry that last covered a candidate. It is tried first, because successive candidates
    /// are alike.
    int lastCovering_ = 0;
};

} // namespace paretour
