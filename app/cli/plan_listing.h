#pragma once

#include "solver/project/project.h"

namespace paretour::cli {

/// Prints a table of these plans of the project, with each one's difference from the first.
void printPlans(const Project& project, std::span<const ProjectPlan> plans);

} // namespace paretour::cli
