#pragma once

#include "solver/search/budget.h"
#include "solver/search/recreate.h"

namespace paretour {

/// Maximises the number of stops served within all limits. It uses ruin and recreate, in which a
/// stop that fits nowhere stays unserved.
class Packer {
public:
    /// Decides between two plans that leave equally many stops unserved.
    enum class Criterion : std::uint8_t {
        LeastCost,     ///< Prefers less cost and load, which makes room for another stop.
        FewestAbsences ///< Prefers to serve the stops that have most often been unserved.
    };

    /// `start` must keep all limits and locks. Unserved stops that fit are inserted at once.
    Packer(const ProblemData& data, const Plan& start, const AvailableVehicles& available,
           std::uint64_t seed);

    /// Searches until the budget is spent or all stops are served, and returns the iterations done.
    std::int64_t improve(Criterion criterion, const ThreadBudget& threadBudget);

    /// Returns the best plan, after inserting every unserved stop that still fits. On a large
    /// instance, not every position is tried.
    [[nodiscard]] Plan best();
    [[nodiscard]] int fewestOut() const { return fewestOut_; }

private:
    void fill();
    void fillNearby();
    bool place(int stop, bool exhaustive);
    [[nodiscard]] bool hasSpareVehicle() const;
    void step(Criterion criterion);
    [[nodiscard]] double burdenOf(std::span<const int> out, Criterion criterion) const;
    void noteIfBest();

    Solution solution_;
    AvailableVehicles available_;
    Recreate recreate_;
    Random random_;
    double loadWeight_ = 0;
    std::vector<int> out_;
    std::vector<double> absences_; ///< For each node, the iterations in which it was unserved.
    std::vector<int> tried_;
    std::vector<int> candidateOut_;
    Plan best_;
    bool bestIsFilled_ = false;
    int fewestOut_ = unlimitedCount;
    double bestCost_ = unlimited;
};

} // namespace paretour
