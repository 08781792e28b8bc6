#pragma once

#include "solver/search/budget.h"
#include "solver/search/recreate.h"

namespace paretour {

/// Serves as many stops as it can within all limits, by ruin and recreate in which a stop that fits
/// nowhere stays out.
class Packer {
public:
    /// What decides between two plans that leave equally many out.
    enum class Criterion : std::uint8_t {
        LeastCost,     ///< Less load and cost, which makes room for one more stop.
        FewestAbsences ///< Stops that were seldom out, so that the hard ones get in first.
    };

    /// `start` keeps all limits and locks. Every other stop that fits joins it at once.
    Packer(const ProblemData& data, const Plan& start, const AvailableVehicles& available,
           std::uint64_t seed);

    /// Ends early once all stops are served. Returns the iterations done.
    std::int64_t improve(Criterion criterion, const ThreadBudget& threadBudget);

    /// No stop that it leaves out fits into it, but on a large instance not all are tried
    /// everywhere.
    [[nodiscard]] Plan best();
    [[nodiscard]] int fewestOut() const { return fewestOut_; }

private:
    void fill();
    void fillNearby();
    bool place(int stop, bool care);
    [[nodiscard]] bool hasSpareVehicle() const;
    void step(Criterion criterion);
    [[nodiscard]] double burdenOf(std::span<const int> out, Criterion criterion) const;
    void noteIfBest();

    Solution solution_;
    AvailableVehicles available_;
    Recreate recreate_;
    Random random_;
    double priceOfLoad_ = 0;
    std::vector<int> out_;
    std::vector<double> absences_; ///< By node.
    std::vector<int> tried_;
    std::vector<int> candidateOut_;
    Plan best_;
    bool bestIsFilled_ = false;
    int fewestOut_ = unlimitedCount;
    double bestCost_ = unlimited;
};

} // namespace paretour
