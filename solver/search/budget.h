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

/// What one thread may spend before the threads next meet: iterations where there are any,
/// else time.
struct ThreadBudget {
    Clock::time_point start;
    double seconds = 0;
    std::optional<std::int64_t> iterations;
    std::stop_token stop;

    /// From 0 up; 1 or more once the stint is over.
    [[nodiscard]] double progress(std::int64_t iterationsDone) const;

    /// The first `share` of what is left after `iterationsDone`.
    [[nodiscard]] ThreadBudget part(double share, std::int64_t iterationsDone) const;
};

/// A run's allowance of time or iterations, measured in shares from 0 to 1. A search that decides
/// only by shares never sees the clock when iterations are counted, and so is repeatable.
class Budget {
public:
    /// With `iterations`, which are summed over all threads, `seconds` is ignored.
    Budget(Clock::time_point start, double seconds, std::optional<std::int64_t> iterations,
           int threads, std::stop_token stop);

    [[nodiscard]] double spent() const;
    [[nodiscard]] bool stopRequested() const { return stop_.stop_requested(); }
    [[nodiscard]] bool allows(double share) const { return !stopRequested() && spent() < share; }

    /// Lets each thread work until `share` is spent.
    [[nodiscard]] ThreadBudget threadBudgetUntil(double share) const;

    /// The share that passes while each thread does so many iterations. Under a time limit, this
    /// is estimated from the pace so far.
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
