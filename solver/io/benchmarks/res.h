#pragma once

#include "solver/io/imported_plan.h"
#include "solver/io/text.h"

/// Cordeau's solution files.
namespace paretour {

[[nodiscard]] bool looksLikeRes(const Text& text);
[[nodiscard]] std::vector<ImportedPlan> readRes(const Text& text, const Instance& instance,
                                                Notices& notices);

} // namespace paretour
