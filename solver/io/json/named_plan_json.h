#pragma once

#include "solver/io/json/json_field.h"
#include "solver/model/named_plan.h"

namespace paretour {

/// Writes only the routes that have stops. Once an empty route has been skipped, each later route
/// gets the key "number", so that it keeps its place in the plan.
[[nodiscard]] Json routesToJson(const NamedPlan& plan);

/// Returns the items of the plan's "routes", each with its index in the plan.
[[nodiscard]] std::vector<std::pair<int, JsonField>> numberedRoutesOf(const JsonField& plan);

/// Throws FileError if the gaps in the routes' numbers add up to more than maxRoutesInAllPlans,
/// since each skipped number takes memory.
void checkRouteNumbers(const JsonField& root);

[[nodiscard]] Json namedPlanToJson(const NamedPlan& plan);
[[nodiscard]] NamedPlan namedPlanFromJson(const JsonField& json);

} // namespace paretour
