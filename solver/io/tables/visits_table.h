#pragma once

#include "solver/io/imported_plan.h"
#include "solver/io/sheets/sheet.h"

/// Reads back what visitsSheet() exports.
namespace paretour {

[[nodiscard]] bool looksLikeVisits(const Sheet& sheet);

/// Throws one FileError that lists all faults of the sheet.
[[nodiscard]] std::vector<ImportedPlan> readVisits(const Sheet& sheet, const Instance& instance,
                                                   UnknownStops unknownStops);

} // namespace paretour
