#pragma once

#include "solver/model/instance.h"

namespace paretour {

struct FleetSize {
    int perDepot = unlimitedCount;
    bool fewestFirst = false;
};

/// Changes to a problem that the planner makes without editing its file. An unset member keeps the
/// file's value.
struct Overrides {
    std::optional<bool> open;
    std::optional<Rounding> rounding;
    std::optional<double> capacity;
    std::optional<FleetSize> vehicles;
    std::optional<double> maxDuration;
    std::optional<Workload> workload;
    std::optional<double> targetWorkload;
    std::optional<double> detourFactor;
    std::optional<double> speed; ///< The distance covered in 60 units of time, usually km/h.
};

/// Returns the instance with the overrides applied. Throws UsageError for an invalid value.
[[nodiscard]] Instance withOverrides(Instance instance, const Overrides& overrides);

} // namespace paretour
