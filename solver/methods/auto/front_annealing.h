#pragma once

#include "solver/methods/auto/annealing_chain.h"
#include "solver/methods/auto/annealing_task.h"

namespace paretour {

/// A reward for something other than the objectives, such as the distance from other plans. It
/// follows a walk step by step. Rewards are in units of cost.
class AuxiliaryObjective {
public:
    virtual ~AuxiliaryObjective() = default;

    /// Measures the solution's draft, in which the routes in these slots have changed.
    virtual void evaluateCandidate(const Solution& solution, std::span<const int> changed) = 0;
    /// The draft that was last appraised becomes the current plan.
    virtual void adopt(const Solution& solution, std::span<const int> changed,
                       bool keepsConstraints) = 0;
    /// Called once for each iteration, with the current plan's cost.
    virtual void steer(double cost) = 0;

    /// By how much the draft's reward exceeds the current plan's.
    [[nodiscard]] virtual double gain() const = 0;
    /// The most that one step is expected to gain.
    [[nodiscard]] virtual double largestGain() const = 0;
};

/// Anneals a chain from the aim's start towards its goal. Every feasible candidate on the way is
/// offered to the archive, accepted or not, which is what makes the front dense. Returns the
/// iterations.
std::int64_t annealTask(AnnealingChain& chain, AnnealingTask task, const SearchSettings& settings,
                        const ThreadBudget& threadBudget, Archive& archive,
                        AuxiliaryObjective* auxiliary = nullptr);

} // namespace paretour
