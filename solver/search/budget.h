#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <stop_token>

namespace paretour {

using Clock = std::chrono::steady_clock;

[[nodiscard]] inline double secondsSince(Clock::time_point start) {
    return std::chrono::duration<double>(Clock::now() - start).count();
}

/// One thread's budget until the threads next synchronise: `iterations` if set, else `seconds`.
struct ThreadBudget {
    Clock::time_point start;
    double seconds = 0;
    std::optional<std::int64_t> iterations;
    std::stop_token stop;

    /// Returns the share of this budget that is spent. It is 1 or more once the thread must stop.
    [[nodiscard]] double progress(std::int64_t iterationsDone) const;

    /// Returns a budget that starts now and has `share` of what is left after `iterationsDone`.
    [[nodiscard]] ThreadBudget part(double share, std::int64_t iterationsDone) const;
};

/// A run's time or iterations. A point in the run, such as an `until` argument, is a share of it
/// from 0 to 1. Under an iteration limit, shares ignore the clock, so that runs are repeatable.
class Budget {
public:
    /// If `iterations` is set, it limits the sum over all threads, and `seconds` is ignored.
    Budget(Clock::time_point start, double seconds, std::optional<std::int64_t> iterations,
           int threads, std::stop_token stop);

    [[nodiscard]] double spent() const;
    [[nodiscard]] bool stopRequested() const { return stop_.stop_requested(); }
    [[nodiscard]] bool allows(double share) const { return !stopRequested() && spent() < share; }

    /// Returns what each thread may spend until the run has reached `share` of its budget.
    [[nodiscard]] ThreadBudget threadBudgetUntil(double share) const;

    /// Returns the share of the budget that is spent while each thread does this many iterations.
    /// Under a time limit, it is estimated from the pace so far.
    [[nodiscard]] double shareFor(double iterationsPerThread) const;

    void record(std::int64_t iterations) { done_ += iterations; }
    [[nodiscard]] std::int64_t iterations() const { return done_; }
    [[nodiscard]] double elapsed() const { return secondsSince(start_); }
    [[nodiscard]] int threads() const { return threads_; }

private:
    Clock::time_point start_;
    Clock::time_point searchStart_ = Clock::now();
    double seconds_;
    std::optional<std::int64_t> limit_;
    int threads_;
    std::stop_token stop_;
    std::int64_t done_ = 0;
};

} // namespace paretour
