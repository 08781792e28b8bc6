#pragma once

#include "solver/io/imported_plan.h"
#include "solver/io/project.h"
#include "solver/io/text.h"

/// Plans as a table with a row for each visit.
namespace paretour {

[[nodiscard]] bool looksLikePlansCsv(const Text& text);
[[nodiscard]] std::vector<ImportedPlan> readPlansCsv(const Text& text, const Instance& instance,
                                                     Notices& notices);
[[nodiscard]] std::string writePlansCsv(const Instance& instance,
                                        std::span<const ProjectPlan> plans);

} // namespace paretour
