#pragma once

#include "solver/io/json/json_field.h"
#include "solver/project/sweep_summary.h"

/// The summary of a sweep, for people and for programs.
namespace paretour::cli {

void printSweep(std::span<const SweepRow> rows, std::span<const Objective> objectives);

[[nodiscard]] Json sweepToJson(std::span<const SweepRow> rows,
                               std::span<const Objective> objectives);

} // namespace paretour::cli
