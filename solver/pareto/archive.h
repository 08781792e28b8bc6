#pragma once

#include "solver/pareto/dominance.h"

namespace paretour {

/// The plans that no other offered plan dominates, the cheapest for each point, in ascending order
/// of the first objective. Copies are cheap and share their plans; one copy serves one thread.
class Archive {
public:
    /// With `fewestVehiclesFirst`, a plan with fewer routes beats any with more.
    Archive(int objectiveCount, int capacity, bool fewestVehiclesFirst = false);

    /// Whether add() would keep such a plan. Quick enough to ask for every candidate of a search.
    [[nodiscard]] bool wants(const Scores& scores, double cost, int vehicles);

    /// Returns whether the plan was wanted. The archive may grow to a quarter above its capacity,
    /// so that thinning is rare.
    bool add(const Scores& scores, double cost, std::shared_ptr<const Plan> plan);
    void merge(const Archive& other);

    /// Thins evenly down to the capacity, keeping the best plan of each objective.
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
    int lastCovering_ = 0; ///< Successive candidates are alike, so this one often answers again.
};

} // namespace paretour
