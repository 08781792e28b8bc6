#include "solver/search/budget.h"

#include <algorithm>
#include <cmath>

namespace paretour {

double ThreadBudget::progress(std::int64_t iterationsDone) const {
    if (stop.stop_requested()) {
        return 1;
    }
    if (iterations) {
        return *iterations > 0
                   ? static_cast<double>(iterationsDone) / static_cast<double>(*iterations)
                   : 1;
    }
    return seconds > 0 ? secondsSince(start) / seconds : 1;
}

ThreadBudget ThreadBudget::part(double share, std::int64_t iterationsDone) const {
    ThreadBudget result{Clock::now(), share * (seconds - secondsSince(start)), iterations, stop};
    if (iterations) {
        result.iterations = std::llround(share * static_cast<double>(*iterations - iterationsDone));
    }
    return result;
}

Budget::Budget(Clock::time_point start, double seconds, std::optional<std::int64_t> iterations,
               int threads, std::stop_token stop)
    : start_(start),
      seconds_(seconds),
      limit_(iterations),
      threads_(threads),
      stop_(std::move(stop)) {}

double Budget::spent() const {
    return limit_ ? static_cast<double>(done_) / static_cast<double>(*limit_)
                  : elapsed() / seconds_;
}

ThreadBudget Budget::threadBudgetUntil(double share) const {
    const double left = std::min(share, 1.0) - spent();
    ThreadBudget threadBudget{Clock::now(), left * seconds_, std::nullopt, stop_};
    if (limit_) {
        // Each thread gets at least one iteration, so that every round makes progress.
        threadBudget.iterations =
            std::max(1LL, std::llround(left * static_cast<double>(*limit_) / threads_));
    }
    return threadBudget;
}

double Budget::shareFor(double iterationsPerThread) const {
    const double iterations = iterationsPerThread * threads_;
    if (limit_) {
        return iterations / static_cast<double>(*limit_);
    }
    // A typical pace is blended in, which dominates until there are iterations to measure.
    constexpr double assumedSeconds = 0.01;
    constexpr double assumedPace = 500'000;
    const double pace = (static_cast<double>(done_) + assumedPace * assumedSeconds * threads_) /
                        (secondsSince(searchStart_) + assumedSeconds);
    return iterations / pace / seconds_;
}

} // namespace paretour
