#pragma once

#include "solver/methods/method.h"
#include "solver/search/detours.h"
#include "solver/search/local/local_search_plan.h"
#include "solver/search/random.h"

#include <atomic>
#include <mutex>

namespace paretour {

/// One thread of a published method. It has its own random numbers and archive, and shares nothing
/// with other threads, so that a method reads like its paper's pseudo-code and is repeatable.
class alignas(64) Searcher {
public:
    Searcher(const SearchContext& context, const ProblemData& data, int index, std::uint64_t seed);

    [[nodiscard]] const ProblemData& data() const { return *data_; }
    [[nodiscard]] const Instance& instance() const { return context_->instance; }
    [[nodiscard]] const SearchSettings& settings() const { return context_->settings; }
    [[nodiscard]] std::span<const Objective> objectives() const { return settings().objectives; }
    [[nodiscard]] const ParameterValues& parameters() const { return context_->parameters; }
    [[nodiscard]] int index() const { return index_; }
    [[nodiscard]] int threads() const { return context_->budget.threads(); }

    /// Returns the share of this thread's budget that is spent.
    [[nodiscard]] double spent() const { return threadBudget_.progress(done_); }
    /// Whether less than this share of the thread's budget is spent, and no stop is requested.
    [[nodiscard]] bool active(double share = 1) const { return spent() < share; }
    /// Every search loop must call this, or an iteration limit would never end the loop.
    void countIteration() { done_.store(done_ + 1, std::memory_order_relaxed); }
    /// Divides `jobs` equal jobs among the threads, and calls `work(job, until)` for this thread's.
    /// `until` is the share of the thread's budget at which that job should end.
    void forOwnJobs(int jobs, const std::function<void(int, double)>& work) const;

    /// Tries to make the plan feasible, and returns whether it succeeded.
    bool restoreFeasibility(LocalSearchPlan& plan);
    /// Removes detours unless they are allowed, and scores the plan. Returns nothing if infeasible.
    [[nodiscard]] std::optional<ScoredPlan> finish(Plan plan);

    /// These three return whether the archive took the plan. offer() calls finish(), then keep().
    bool keep(const ScoredPlan& found);
    bool offer(Plan plan);
    /// Calls offer() only if wants() accepts the plan's scores, so it can be called at every step.
    bool offerIfWanted(const LocalSearchPlan& plan);
    [[nodiscard]] bool wants(const Scores& scores, double cost, int vehicles) {
        return archive_.wants(scores, cost, vehicles);
    }

    Random random;

private:
    friend class ParallelSearchers;

    const SearchContext* context_;
    const ProblemData* data_;
    int index_;
    ThreadBudget threadBudget_;
    std::atomic<std::int64_t> done_ = 0;
    DetourRemover detours_;
    Archive archive_;
    NearFrontPool pool_;
    std::mutex mailboxMutex_;
    std::vector<ScoredPlan> mailbox_; ///< New archive entries for the main thread to collect.
};

/// Runs a searcher on each thread, and gathers what they find.
class ParallelSearchers {
public:
    explicit ParallelSearchers(SearchContext& context);

    [[nodiscard]] const ProblemData& data() const { return data_; }

    /// Runs `work` on every searcher in parallel, with the run's budget up to the share `until`.
    /// Meanwhile, the calling thread reports their progress.
    void run(const std::function<void(Searcher&)>& work, double until = 1);

private:
    void collect(std::int64_t& recorded);

    SearchContext* context_;
    ProblemData data_;
    std::vector<std::unique_ptr<Searcher>> searchers_;
};

} // namespace paretour
