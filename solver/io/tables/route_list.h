#pragma once

#include "solver/io/imported_plan.h"
#include "solver/io/sheets/sheet.h"
#include "solver/io/text.h"

/// A plan as a planner keeps it: a list of stops, each with its route, its driver or its vehicle.
namespace paretour {

[[nodiscard]] bool looksLikeRouteList(const Sheet& sheet);

/// Throws one FileError that lists all faults of the sheet.
[[nodiscard]] ImportedPlan readRouteList(const Sheet& sheet, const Instance& instance,
                                         Notices& notices, UnknownStops unknownStops);

} // namespace paretour
