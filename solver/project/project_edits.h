#pragma once

#include "solver/project/project.h"

/// What a planner's edits do to a project. A plan keeps its id through all of them, though it may
/// be evaluated anew.
namespace paretour {

/// The plans join the earlier ones. Those in `carriedIds` also stay, as far as the new problem has
/// their stops and vehicles, with their figures in it. A change of names alone keeps all as it is.
[[nodiscard]] Project withProblem(Project project, Instance problem,
                                  std::span<const std::string> carriedIds);

/// The same for the loss of the vehicle that drives this route of a plan.
[[nodiscard]] Project withVehicleLost(Project project, const std::string& planId, int route,
                                      std::span<const std::string> carriedIds);

/// A plan that can keep the locks by numbering its routes otherwise does so, unless there is a
/// baseline, or it is the planner's own.
[[nodiscard]] Project withLocks(Project project, std::vector<Lock> locks);

/// Every plan gets its change from the baseline.
[[nodiscard]] Project withBaseline(Project project, NamedPlan baseline);
/// The plan as it was made, with the stops and vehicles that have gone since.
[[nodiscard]] NamedPlan originalOf(const Project& project, const ProjectPlan& plan);

/// The result is the project's last plan. It replaces its source if that is an edited plan too, and
/// neither shortlisted nor the baseline.
[[nodiscard]] Project withEditedPlan(Project project, const std::string& sourceId, Plan plan);
/// As the project's last plan, named after the plan's own id.
[[nodiscard]] Project withImportedPlan(Project project, NamedPlan plan);
/// An earlier plan, carried to the present problem unless it is there already.
[[nodiscard]] Project withEarlierPlan(Project project, const std::string& id);

/// A number that no stop has, nor had in any plan.
[[nodiscard]] std::string freeStopId(const Project& project);

} // namespace paretour
