#pragma once

#include "solver/pareto/archive.h"

namespace paretour {

/// A feasible plan with its scores. It has no detours unless the settings allow them.
struct ScoredPlan {
    std::shared_ptr<const Plan> plan;
    Scores scores{};
    double cost = 0;
};

/// Collects plans that are nearly as good as the front and differ from each other. A plan qualifies
/// unless some plan of the front is over 3 % cheaper and at least as good in the other objectives.
class NearFrontPool {
public:
    static constexpr int mostKept = 20;

    NearFrontPool(const Instance& instance, std::span<const Objective> objectives);

    /// Passes a shrinking sample of the offered plans to consider(), so that it takes little time.
    void offer(const ScoredPlan& found, const Archive& front);
    /// Adds the plan if it qualifies and is unlike all members, or is cheaper than the one like it.
    void consider(const ScoredPlan& found, const Archive& front);
    void merge(const NearFrontPool& other, const Archive& front);

    /// Returns the members that the front covers, but only with plans that are unlike them.
    [[nodiscard]] std::vector<std::shared_ptr<const Plan>> beside(const Archive& front) const;

private:
    [[nodiscard]] bool isGood(const ScoredPlan& found, const Archive& front) const;

    const Instance* instance_;
    std::size_t discounted_; ///< The index of the cost among the objectives, or 0 without it.
    std::size_t capacity_;
    std::int64_t offered_ = 0;
    std::int64_t nextLook_ = 0;
    std::vector<ScoredPlan> members_;
};

} // namespace paretour
