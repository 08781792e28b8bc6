#pragma once

#include "solver/io/text.h"
#include "solver/project/project.h"

namespace paretour {

/// Whether neither has a baseline, or both have the same routes in it.
[[nodiscard]] bool haveSameBaseline(const Project& first, const Project& second);

/// One project with the runs of all, their combined front in `objectives`, a pool of good and
/// different plans beside it, and every plan that a planner made or marked. Runs and plans get new
/// ids, and nothing depends on the order of `projects`.
///
/// They must have the same problem and baseline. Throws UsageError unless one of the runs minimised
/// `objectives`, in any order.
[[nodiscard]] Project mergeProjects(std::vector<Project> projects,
                                    std::span<const Objective> objectives, Notices& notices);

} // namespace paretour
