#pragma once

#include "solver/io/text.h"
#include "solver/project/project.h"

namespace paretour {

/// Whether neither has a baseline, or both have the same routes in it.
[[nodiscard]] bool haveSameBaseline(const Project& first, const Project& second);

/// Returns one project with all the runs, their combined front in `objectives`, a pool of good and
/// different plans near that front, and every plan that a planner made or marked. Runs and plans
/// get new ids, and the result does not depend on the order of `projects`. The projects must have
/// the same problem and baseline. Throws UsageError unless one of the runs minimised `objectives`,
/// in any order.
[[nodiscard]] Project mergeProjects(std::vector<Project> projects,
                                    std::span<const Objective> objectives, Notices& notices);

} // namespace paretour
