#pragma once

#include "solver/project/project.h"

namespace paretour::cli {

/// A table of some of the project's plans, with each one's change against the first of them.
void printPlans(const Project& project, std::span<const ProjectPlan> plans);

} // namespace paretour::cli
