#pragma once

#include "solver/io/imported_plan.h"
#include "solver/io/project.h"
#include "solver/io/sheets/output_sheet.h"
#include "solver/io/sheets/sheet.h"
#include "solver/io/text.h"

/// Plans as tables, for CSV files and workbooks alike.
namespace paretour {

/// A row for each plan.
[[nodiscard]] OutputSheet summarySheet(const Instance& instance,
                                       std::span<const ProjectPlan> plans);
/// A row for each route.
[[nodiscard]] OutputSheet routesSheet(const Instance& instance, std::span<const ProjectPlan> plans);
/// A row for each visit, and for each stop that is left out.
[[nodiscard]] OutputSheet visitsSheet(const Instance& instance, std::span<const ProjectPlan> plans);
/// A row for each change from the baseline.
[[nodiscard]] OutputSheet changesSheet(const Instance& instance,
                                       std::span<const ProjectPlan> plans);
/// The distances between plans, with their ids on both edges.
[[nodiscard]] OutputSheet distancesSheet(std::span<const ProjectPlan> plans,
                                         const Matrix& distances);

[[nodiscard]] bool looksLikeVisits(const Sheet& sheet);
/// The plans of a visitsSheet(). Throws FileError with all that is wrong.
[[nodiscard]] std::vector<ImportedPlan> readVisits(const Sheet& sheet, const Instance& instance,
                                                   Strangers strangers);

} // namespace paretour
