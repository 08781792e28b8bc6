#pragma once

#include "solver/model/instance.h"

namespace paretour {

struct FleetSize {
    int perDepot = unlimitedCount;
    bool fewestFirst = false;
};

/// What a planner changes about a problem without editing its file. Unset means as in the file.
struct Overrides {
    std::optional<bool> open;
    std::optional<Rounding> rounding;
    std::optional<double> capacity;
    std::optional<FleetSize> vehicles;
    std::optional<double> maxDuration;
    std::optional<Workload> workload;
    std::optional<double> targetWorkload;
    std::optional<double> detourFactor;
    std::optional<double> speed; ///< Distance in 60 units of time: km/h, as a rule.
};

/// Throws UsageError where the result makes no sense.
[[nodiscard]] Instance withOverrides(Instance instance, const Overrides& overrides);

} // namespace paretour
