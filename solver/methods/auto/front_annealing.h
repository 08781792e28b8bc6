#pragma once

#include "solver/methods/auto/annealing_chain.h"
#include "solver/methods/auto/annealing_task.h"

namespace paretour {

/// An extra reward that an annealing run maximises, such as the distance from other plans. It is
/// updated incrementally at each step, and is measured in units of cost.
class AuxiliaryObjective {
public:
    virtual ~AuxiliaryObjective() = default;

    /// Measures the solution's candidate, in which the tours in the slots `changed` have changed.
    virtual void evaluateCandidate(const Solution& solution, std::span<const int> changed) = 0;
    /// Called when the candidate that was last evaluated becomes the current plan.
    virtual void adopt(const Solution& solution, std::span<const int> changed,
                       bool keepsConstraints) = 0;
    /// Called once for each iteration, with the current plan's cost.
    virtual void steer(double cost) = 0;

    /// Returns by how much the candidate's reward exceeds the current plan's.
    [[nodiscard]] virtual double gain() const = 0;
    /// Returns the most that one step is expected to gain.
    [[nodiscard]] virtual double largestGain() const = 0;
};

/// Runs the task on the chain, and returns the iterations done. Every feasible candidate is offered
/// to the archive, whether it is accepted or not, which is what makes the front dense.
std::int64_t annealTask(AnnealingChain& chain, AnnealingTask task, const SearchSettings& settings,
                        const ThreadBudget& threadBudget, Archive& archive,
                        AuxiliaryObjective* auxiliary = nullptr);

} // namespace paretour
