#pragma once

#include "solver/pareto/archive.h"

namespace paretour {

/// A feasible plan as it may be shown: evaluated, and without detours unless they are allowed.
struct ScoredPlan {
    std::shared_ptr<const Plan> plan;
    Scores scores{};
    double cost = 0;
};

/// Collects plans that are nearly as good as the front and unlike each other. A plan is good while
/// no plan of the front that matches it in the other objectives is more than 3 % cheaper.
class NearFrontPool {
public:
    static constexpr int mostKept = 20;

    NearFrontPool(const Instance& instance, std::span<const Objective> objectives);

    /// The more plans are offered, the fewer of them get a look, which keeps the cost negligible.
    void offer(const ScoredPlan& found, const Archive& front);
    /// Always looks.
    void consider(const ScoredPlan& found, const Archive& front);
    void merge(const NearFrontPool& other, const Archive& front);

    /// Those that the front dominates, and that differ from the plans which do.
    [[nodiscard]] std::vector<std::shared_ptr<const Plan>> beside(const Archive& front) const;

private:
    [[nodiscard]] bool isGood(const ScoredPlan& found, const Archive& front) const;

    const Instance* instance_;
    std::size_t discounted_; ///< The place of the cost among the objectives, or else the first.
    std::size_t capacity_;
    std::int64_t offered_ = 0;
    std::int64_t nextLook_ = 0;
    std::vector<ScoredPlan> members_;
};

} // namespace paretour
