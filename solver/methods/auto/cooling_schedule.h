#pragma once

#include "solver/search/budget.h"
#include "solver/search/random.h"

#include <algorithm>

namespace paretour {

/// Temperatures, in multiples of the search space's typical cost. They fall geometrically.
struct CoolingSchedule {
    double from = 0;
    double to = 0;

    [[nodiscard]] double at(double progress) const {
        return from * std::pow(to / from, std::clamp(progress, 0.0, 1.0));
    }
    /// The stretch between two shares of the budget, where the whole runs from `start` to `end`.
    [[nodiscard]] CoolingSchedule during(double first, double last, double start,
                                         double end) const {
        const double length = std::max(end - start, 1e-12);
        return {at((first - start) / length), at((last - start) / length)};
    }

    /// Calls `step` until the stint is over or it returns false, and returns how often. Its
    /// argument is by how much a candidate may be worse and still be accepted; drawing that
    /// beforehand lets a hopeless candidate be given up half built.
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
