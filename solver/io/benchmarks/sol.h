#pragma once

#include "solver/io/imported_plan.h"
#include "solver/io/text.h"
#include "solver/model/evaluation.h"

/// CVRPLIB's solution files, in which the number k stands for the instance's k-th stop.
namespace paretour {

[[nodiscard]] bool looksLikeSol(const Text& text);
[[nodiscard]] std::vector<ImportedPlan> readSol(const Text& text, const Instance& instance,
                                                Notices& notices);
[[nodiscard]] std::string writeSol(const Instance& instance, const EvaluatedPlan& plan);

} // namespace paretour
