#pragma once

#include "solver/project/project.h"

/// The planner's edits, each as a function that returns the changed project. A plan keeps its id
/// through every edit, though it may be evaluated again.
namespace paretour {

/// Replaces the instance, drops the runs and the baseline, and records all plans as earlier plans.
/// Those in `carriedIds` also stay in the project: they lose the stops and vehicles that are gone,
/// and are evaluated again. If only names have changed, all runs and plans stay as they are.
[[nodiscard]] Project withProblem(Project project, Instance problem,
                                  std::span<const std::string> carriedIds);

/// Like withProblem(), for the problem without the vehicle that drives this route of the plan. That
/// plan always stays in the project.
[[nodiscard]] Project withVehicleLost(Project project, const std::string& planId, int route,
                                      std::span<const std::string> carriedIds);

/// Replaces the locks. The routes of a plan that a search found are renumbered if that lets it keep
/// them, unless the project has a baseline.
[[nodiscard]] Project withLocks(Project project, std::vector<Lock> locks);

/// Sets the baseline, and measures every plan's change from it.
[[nodiscard]] Project withBaseline(Project project, NamedPlan baseline);
/// Returns the plan as it was first made, including the stops and vehicles that are gone since.
[[nodiscard]] NamedPlan originalOf(const Project& project, const ProjectPlan& plan);

/// Adds `plan`, an edit of the plan `sourceId`, as the project's last plan. It replaces the source
/// if that was itself edited by hand, and is neither shortlisted nor the baseline.
[[nodiscard]] Project withEditedPlan(Project project, const std::string& sourceId, Plan plan);
/// Adds the plan as the project's last. It gets a new id, and its former id becomes its name.
[[nodiscard]] Project withImportedPlan(Project project, NamedPlan plan);
/// Carries the earlier plan with this id over to the present problem, unless it is there already.
[[nodiscard]] Project withEarlierPlan(Project project, const std::string& id);

/// Returns a number, for use as an id, that no stop of the instance or of any stored plan has.
[[nodiscard]] std::string freeStopId(const Project& project);

} // namespace paretour
