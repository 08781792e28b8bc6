#pragma once

#include "solver/model/instance.h"

namespace paretour {

/// No plan has fewer routes than this. Above Instance::vehicleLimit() where the fleet is too small.
[[nodiscard]] int fewestVehiclesByLoad(const Instance& instance);

/// False with a matrix or rounding, where the way through other stops can be the quicker.
[[nodiscard]] bool directIsQuickest(const Travel& travel);

/// Why no plan can exist, where that is certain without a search.
[[nodiscard]] std::optional<std::string> provenObstacle(const Instance& instance);

/// The likely reason why a search found no plan, with what to try.
[[nodiscard]] std::string likelyObstacle(const Instance& instance);

} // namespace paretour
