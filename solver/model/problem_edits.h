#pragma once

#include "solver/model/instance.h"

#include <span>

/// A planner's changes to a problem. Each throws UsageError where the result makes no sense.
///
/// A matrix has nothing on a new or moved place. It gets estimates from the straight lines, in the
/// proportion that the matrix has to them elsewhere.
namespace paretour {

[[nodiscard]] Instance withNode(Instance instance, int index, Node node);
[[nodiscard]] Instance withNewStop(Instance instance, Node node);
/// Their locks go with them.
[[nodiscard]] Instance withoutStops(const Instance& instance, std::span<const int> stops);

/// An index after the last adds the type.
[[nodiscard]] Instance withVehicleType(Instance instance, int index, VehicleType type);
[[nodiscard]] Instance withoutVehicleType(Instance instance, int index);
/// One vehicle fewer of the type, and no lock on the route that it drove.
[[nodiscard]] Instance withoutVehicle(Instance instance, int type, int route);

/// A sentence for each lock that withoutVehicleType() or withoutVehicle() has taken away.
[[nodiscard]] std::vector<std::string> droppedLocks(const Instance& before, const Instance& after);

} // namespace paretour
