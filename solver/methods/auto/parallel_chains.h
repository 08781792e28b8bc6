#pragma once

#include "solver/methods/auto/annealing_chain.h"
#include "solver/methods/method.h"
#include "solver/search/detours.h"

namespace paretour {

/// The chains of a run, one for each thread. They work in rounds and share nothing within one, so
/// the result does not depend on how the threads happen to be scheduled.
class ParallelChains {
public:
    /// Does one chain's work in a round, and returns the iterations done.
    using Work = std::function<std::int64_t(int index, AnnealingChain& chain,
                                            const ThreadBudget& threadBudget)>;
    using ArchiveWork = std::function<std::int64_t(
        AnnealingChain& chain, const ThreadBudget& threadBudget, Archive& archive)>;

    explicit ParallelChains(SearchContext& context);

    [[nodiscard]] SearchContext& context() const { return *context_; }
    [[nodiscard]] const Budget& budget() const { return context_->budget; }
    [[nodiscard]] const Instance& instance() const { return context_->instance; }
    [[nodiscard]] const ProblemData& data() const { return data_; }
    [[nodiscard]] int size() const { return static_cast<int>(chains_.size()); }
    [[nodiscard]] AnnealingChain& chain(int index) { return *chains_[index]; }
    [[nodiscard]] Random& random() { return random_; }

    /// Returns the budget share at which to end the next round: soon, and no later than `until`.
    [[nodiscard]] double endOfRound(double until, double iterationsPerThread = 40'000) const;

    /// Runs `work` on all chains at once, until the budget's share `until` is spent.
    void round(double until, const Work& work);
    /// Runs a round in which each chain has its own copy of the archive, and merges the copies.
    void roundWithArchives(double until, const ArchiveWork& work);

    [[nodiscard]] bool isFeasible(const Plan& plan) const;

    /// Removes the plan's detours unless they are allowed, and archives it if it is feasible.
    void offer(Plan plan);

private:
    void sampleChains();
    SearchContext* context_;
    ProblemData data_;
    Random random_;
    DetourRemover detours_;
    std::vector<std::unique_ptr<AnnealingChain>> chains_;
    std::int64_t sampledAt_ = 0;
};

} // namespace paretour
