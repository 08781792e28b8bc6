#pragma once

#include "solver/model/instance.h"

#include <span>

namespace paretour {

/// All objectives are minimised. docs/model.md defines them.
enum class Objective : std::uint8_t {
    Cost,
    Vehicles,
    Waiting,
    Duration,
    Longest,
    Range,
    Stdev,
    Variance,
    Squares,
    Deviation,
    Excess,
    Shortfall,
    Change
};

/// The kind of quantity that an objective measures, which decides its unit.
enum class Quantity : std::uint8_t {
    Cost,
    Count,
    Time,
    Workload,
    SquaredWorkload,
    Share,
    Distance
};

struct ObjectiveInfo {
    Objective value;
    std::string_view name;  ///< The spelling in files and on the command line.
    std::string_view label; ///< The title that the planner sees.
    std::string_view help;
    Quantity quantity;
};

inline constexpr auto objectiveTable = std::to_array<ObjectiveInfo>({
    {Objective::Cost, "cost", "Cost", "Fixed costs plus the cost of the distance driven",
     Quantity::Cost},
    {Objective::Vehicles, "vehicles", "Vehicles", "The number of routes", Quantity::Count},
    {Objective::Waiting, "waiting", "Waiting", "Time spent waiting for windows to open",
     Quantity::Time},
    {Objective::Duration, "duration", "Total duration",
     "Driving, waiting and service of all routes", Quantity::Time},
    {Objective::Longest, "longest", "Longest route", "The largest workload of any driver",
     Quantity::Workload},
    {Objective::Range, "range", "Longest minus shortest",
     "The gap between the largest and the smallest workload", Quantity::Workload},
    {Objective::Stdev, "stdev", "Standard deviation", "The standard deviation of the workloads",
     Quantity::Workload},
    {Objective::Variance, "variance", "Variance", "The variance of the workloads",
     Quantity::SquaredWorkload},
    {Objective::Squares, "squares", "Squared deviations",
     "The sum of each workload's squared gap to the mean", Quantity::SquaredWorkload},
    {Objective::Deviation, "deviation", "Total deviation",
     "The sum of each workload's gap to the mean, or to the target", Quantity::Workload},
    {Objective::Excess, "excess", "Excess over shortest",
     "The sum of each workload's gap to the smallest", Quantity::Workload},
    {Objective::Shortfall, "shortfall", "Mean shortfall",
     "How far the mean workload lies below the largest, as a share of it", Quantity::Share},
    {Objective::Change, "change", "Change", "The distance from the baseline plan, from 0 to 1",
     Quantity::Distance},
});

/// The objectives that need no baseline, which are all but `change`.
inline constexpr std::span<const ObjectiveInfo> plainObjectives(objectiveTable.data(),
                                                                objectiveTable.size() - 1);

inline constexpr int maxObjectives = 4;

[[nodiscard]] constexpr const ObjectiveInfo& infoOf(Objective objective) {
    return objectiveTable[static_cast<std::size_t>(objective)];
}

/// Whether the objective is a function of the routes' workloads.
[[nodiscard]] constexpr bool measuresBalance(Objective objective) {
    const Quantity quantity = infoOf(objective).quantity;
    return quantity == Quantity::Workload || quantity == Quantity::SquaredWorkload ||
           quantity == Quantity::Share;
}

/// Returns the objective with this name. Throws UsageError, listing all names, if there is none.
[[nodiscard]] Objective objectiveNamed(std::string_view name);

/// All that the objectives need to know of a plan.
struct PlanTotals {
    double cost = 0;
    double waiting = 0;
    double duration = 0;
    std::span<const double> workloads; ///< The workload of each used route.
    std::optional<double> targetWorkload;
    double change = 0;
};

[[nodiscard]] double valueOf(Objective objective, const PlanTotals& totals);

[[nodiscard]] constexpr double workloadOf(Workload kind, double length, double duration,
                                          double load, int stops) {
    switch (kind) {
    case Workload::Length: return length;
    case Workload::Duration: return duration;
    case Workload::Load: return load;
    case Workload::Stops: return stops;
    }
    return length;
}

} // namespace paretour
