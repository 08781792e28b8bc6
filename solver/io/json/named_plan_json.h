#pragma once

#include "solver/io/json/json_field.h"
#include "solver/model/named_plan.h"

namespace paretour {

/// Leaves out the unused vehicles. A route after one has its `number`.
[[nodiscard]] Json routesToJson(const NamedPlan& plan);

/// The routes of an object with "routes", each with its index in the plan.
[[nodiscard]] std::vector<std::pair<int, JsonField>> numberedRoutesOf(const JsonField& plan);

/// Refuses plans whose routes' numbers would take too much memory.
void checkRouteNumbers(const JsonField& root);

[[nodiscard]] Json namedPlanToJson(const NamedPlan& plan);
[[nodiscard]] NamedPlan namedPlanFromJson(const JsonField& json);

} // namespace paretour
