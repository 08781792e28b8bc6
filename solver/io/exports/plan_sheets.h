#pragma once

#include "solver/io/labelled_plan.h"
#include "solver/io/sheets/output_sheet.h"

#include <span>

/// Plans as tables, for CSV files and workbooks alike.
namespace paretour {

/// Returns a row for each plan.
[[nodiscard]] OutputSheet summarySheet(const Instance& instance,
                                       std::span<const LabelledPlan> plans);
/// Returns a row for each route.
[[nodiscard]] OutputSheet routesSheet(const Instance& instance,
                                      std::span<const LabelledPlan> plans);
/// Returns a row for each visit, and for each unserved stop.
[[nodiscard]] OutputSheet visitsSheet(const Instance& instance,
                                      std::span<const LabelledPlan> plans);
/// Returns a row for each change from the baseline.
[[nodiscard]] OutputSheet changesSheet(const Instance& instance,
                                       std::span<const LabelledPlan> plans);
/// Returns the distances between the plans, with their ids as the titles of rows and columns.
[[nodiscard]] OutputSheet distancesSheet(std::span<const LabelledPlan> plans,
                                         const Matrix& distances);

} // namespace paretour
