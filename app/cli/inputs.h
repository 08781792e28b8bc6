#pragma once

#include "app/cli/arguments.h"
#include "solver/io/imported_plan.h"
#include "solver/io/tables/setup.h"
#include "solver/project/input.h"

#include <stop_token>

namespace paretour::cli {

/// Reads INSTANCE, applies the options' changes, and prints the notices and warnings. Also carries
/// out --strict and --save-setup. A stop request cancels the work on the roads.
[[nodiscard]] Input loadInstance(const Arguments& arguments, const std::stop_token& stop = {});

/// Returns the plans of all the files, in order. If two have the same id, every id gets its file's
/// name as a prefix.
[[nodiscard]] std::vector<ImportedPlan> loadPlans(std::span<const std::filesystem::path> files,
                                                  const Instance& instance);

/// Returns the plans of the PLAN arguments or, if there are none, those of the project given as
/// INSTANCE.
[[nodiscard]] std::vector<ImportedPlan> loadPlans(const Arguments& arguments, const Input& input);

/// Returns the plan of `file` that the arguments choose, matched to the instance, and prints what
/// does not fit. The plan may have been made for an earlier version of the problem.
[[nodiscard]] NamedPlan loadMatchedPlan(const Arguments& arguments,
                                        const std::filesystem::path& file,
                                        const Instance& instance);
/// Does the same for the project's instance. If the project has no backdrop and `file` is a project
/// with one, the project gets that backdrop.
[[nodiscard]] NamedPlan loadPlanAndBackdrop(const Arguments& arguments,
                                            const std::filesystem::path& file, Project& project);

/// Throws UsageError where the project, which was read from `file`, has no such plan.
[[nodiscard]] const ProjectPlan& planNamed(const Project& project, const std::string& id,
                                           const std::filesystem::path& file);

/// Throws UsageError if the extension is that of a plan format, since a project will be written.
void checkProjectName(const std::filesystem::path& output);

/// Throws UsageError where writing `output` would destroy `input`.
void checkDistinct(const std::filesystem::path& input, const std::filesystem::path& output);

/// Returns the call's options for tables and its changes to the instance, with the unset ones taken
/// from --setup.
[[nodiscard]] Setup setupOf(const Arguments& arguments);

} // namespace paretour::cli
