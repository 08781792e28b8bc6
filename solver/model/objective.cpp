#include "solver/model/objective.h"

#include "solver/model/errors.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace paretour {
namespace {

double sumOfSquares(std::span<const double> workloads, double centre) {
    double sum = 0;
    for (const double workload : workloads) {
        sum += (workload - centre) * (workload - centre);
    }
    return sum;
}

double sumOfGaps(std::span<const double> workloads, double centre) {
    double sum = 0;
    for (const double workload : workloads) {
        sum += std::abs(workload - centre);
    }
    return sum;
}

double balanceOf(Objective objective, const PlanTotals& totals) {
    const std::span<const double> workloads = totals.workloads;
    if (workloads.empty()) {
        return 0;
    }
    double least = unlimited;
    double most = 0;
    double sum = 0;
    for (const double workload : workloads) {
        least = std::min(least, workload);
        most = std::max(most, workload);
        sum += workload;
    }
    const auto count = static_cast<double>(workloads.size());
    const double mean = std::clamp(sum / count, least, most);
    switch (objective) {
    case Objective::Range: return most - least;
    case Objective::Stdev: return std::sqrt(sumOfSquares(workloads, mean) / count);
    case Objective::Variance: return sumOfSquares(workloads, mean) / count;
    case Objective::Squares: return sumOfSquares(workloads, mean);
    case Objective::Deviation: return sumOfGaps(workloads, totals.targetWorkload.value_or(mean));
    case Objective::Excess: return sumOfGaps(workloads, least);
    case Objective::Shortfall: return most > 0 ? 1 - mean / most : 0;
    default: return most;
    }
}

} // namespace

Objective objectiveNamed(std::string_view name) {
    if (const auto objective = valueIn(objectiveTable, name)) {
        return *objective;
    }
    throw UsageError(
        fmt::format("unknown objective '{}'; choose from {}", name, listNames(objectiveTable)));
}

double valueOf(Objective objective, const PlanTotals& totals) {
    switch (objective) {
    case Objective::Cost: return totals.cost;
    case Objective::Vehicles: return static_cast<double>(totals.workloads.size());
    case Objective::Waiting: return totals.waiting;
    case Objective::Duration: return totals.duration;
    case Objective::Change: return totals.change;
    default: return balanceOf(objective, totals);
    }
}

} // namespace paretour
