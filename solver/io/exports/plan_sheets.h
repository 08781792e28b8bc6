#pragma once

#include "solver/io/labelled_plan.h"
#include "solver/io/sheets/output_sheet.h"

#include <span>

/// Plans as tables, for CSV files and workbooks alike.
namespace paretour {

/// A row for each plan.
[[nodiscard]] OutputSheet summarySheet(const Instance& instance,
                                       std::span<const LabelledPlan> plans);
/// A row for each route.
[[nodiscard]] OutputSheet routesSheet(const Instance& instance,
                                      std::span<const LabelledPlan> plans);
/// A row for each visit, and for each stop that is left out.
[[nodiscard]] OutputSheet visitsSheet(const Instance& instance,
                                      std::span<const LabelledPlan> plans);
/// A row for each change from the baseline.
[[nodiscard]] OutputSheet changesSheet(const Instance& instance,
                                       std::span<const LabelledPlan> plans);
/// The distances between plans, with their ids on both edges.
[[nodiscard]] OutputSheet distancesSheet(std::span<const LabelledPlan> plans,
                                         const Matrix& distances);

} // namespace paretour
