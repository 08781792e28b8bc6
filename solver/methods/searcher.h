#pragma once

#include "solver/methods/method.h"
#include "solver/search/detours.h"
#include "solver/search/local/local_search_plan.h"
#include "solver/search/random.h"

#include <atomic>
#include <mutex>

namespace paretour {

/// One thread of a published method. It has its own random numbers and its own archive, and sees
/// nothing of the other threads, so a method reads like its paper's pseudo-code and is repeatable.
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

    /// The share of the thread's budget that is spent.
    [[nodiscard]] double spent() const { return threadBudget_.progress(done_); }
    /// Whether less than this share of the thread's budget is spent, and no stop is requested.
    [[nodiscard]] bool active(double share = 1) const { return spent() < share; }
    /// Every loop must count, or a budget of iterations would never end it.
    void countIteration() { done_.store(done_ + 1, std::memory_order_relaxed); }
    /// Calls `work(job, until)` for this thread's part of `jobs` equal jobs; `until` is the share
    /// at which that one should end.
    void shareOut(int jobs, const std::function<void(int, double)>& work) const;

    /// Makes a plan feasible, or returns false.
    bool restoreFeasibility(LocalSearchPlan& plan);
    /// Takes out the detours, unless they are allowed. Nothing for a plan that is not feasible.
    [[nodiscard]] std::optional<ScoredPlan> finish(Plan plan);

    /// These return whether the archive took the plan.
    bool keep(const ScoredPlan& found);
    bool offer(Plan plan);
    /// For every step of a search: it looks closer only if wants() says so.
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
    std::vector<ScoredPlan> mailbox_; ///< What the archive took since the crew last looked.
};

/// Runs a searcher on each thread, and gathers what they find.
class ParallelSearchers {
public:
    explicit ParallelSearchers(SearchContext& context);

    [[nodiscard]] const ProblemData& data() const { return data_; }

    /// Has every searcher do `work`, with the budget up to its share `until`. Meanwhile, this
    /// thread reports their progress.
    void run(const std::function<void(Searcher&)>& work, double until = 1);

private:
    void collect(std::int64_t& recorded);

    SearchContext* context_;
    ProblemData data_;
    std::vector<std::unique_ptr<Searcher>> searchers_;
};

} // namespace paretour
