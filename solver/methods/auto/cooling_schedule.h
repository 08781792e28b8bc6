#pragma once

#include "solver/search/budget.h"
#include "solver/search/random.h"

#include <algorithm>

namespace paretour {

/// A geometric cooling schedule. Its temperatures are multiples of ProblemData::typicalCost().
struct CoolingSchedule {
    double from = 0;
    double to = 0;

    [[nodiscard]] double at(double progress) const {
        return from * std::pow(to / from, std::clamp(progress, 0.0, 1.0));
    }
    /// Returns the part from budget share `first` to `last`, if the whole spans `start` to `end`.
    [[nodiscard]] CoolingSchedule during(double first, double last, double start,
                                         double end) const {
        const double length = std::max(end - start, 1e-12);
        return {at((first - start) / length), at((last - start) / length)};
    }

    /// Calls `step` until the budget is spent or it returns false, and returns the number of calls.
    /// Its argument is the most by which a candidate may be worse and still be accepted. Drawing
    /// that first lets the step abandon a hopeless candidate early.
    template <typename Step>
    std::int64_t run(const ThreadBudget& threadBudget, double typicalCost, Random& random,
                     Step step) const {
        constexpr int stepsPerLookAtTheClock = 64;
        std::int64_t done = 0;
        for (double progress = threadBudget.progress(0); progress < 1;
             progress = threadBudget.progress(done)) {
            const double temperature = at(progress) * typicalCost;
            const std::int64_t pause = done + stepsPerLookAtTheClock;
            while (done < std::min(pause, threadBudget.iterations.value_or(pause))) {
                ++done;
                if (!step(-temperature * std::log(1 - random.uniform()))) {
                    return done;
                }
            }
        }
        return done;
    }
};

} // namespace paretour
