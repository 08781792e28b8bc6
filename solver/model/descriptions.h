#pragma once

#include "solver/model/instance.h"

/// Functions that describe the parts of a problem in the planner's words.
namespace paretour {

/// Says where the distances come from: "straight lines, rounded up".
[[nodiscard]] std::string describeTravel(const Instance& instance);

/// Names the vehicle that drives a route. The route with the index 2 is "Van 3". If the type's name
/// has a number of its own, a second one would mislead, so it is "route 3 (type 1)".
[[nodiscard]] std::string vehicleName(std::string_view typeName, int route);

/// Lists the type's count, limits and costs: "5 vehicles, capacity 100, open routes".
[[nodiscard]] std::string describe(const Instance& instance, const VehicleType& type);

} // namespace paretour
