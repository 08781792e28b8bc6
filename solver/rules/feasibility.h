#pragma once

#include "solver/model/instance.h"

namespace paretour {

/// No plan has fewer routes than this. Above Instance::vehicleLimit() where the fleet is too small.
[[nodiscard]] int vehicleLowerBound(const Instance& instance);

/// Why no plan can exist, where that is certain without a search.
[[nodiscard]] std::optional<std::string> provenObstacle(const Instance& instance);

/// The likely reason why a search found no plan, with what to try.
[[nodiscard]] std::string likelyObstacle(const Instance& instance);

} // namespace paretour
