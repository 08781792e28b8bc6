#pragma once

#include "app/cli/arguments.h"
#include "solver/io/imported_plan.h"
#include "solver/io/tables/setup.h"
#include "solver/project/input.h"

namespace paretour::cli {

/// INSTANCE with the options' changes. Prints the reader's notices.
[[nodiscard]] Input loadInstance(const Arguments& arguments);

/// The plans of all the files, in order. Where ids would clash, all are given their file's name.
[[nodiscard]] std::vector<ImportedPlan> loadPlans(std::span<const std::filesystem::path> files,
                                                  const Instance& instance);

/// The PLAN arguments, or without any the plans of a project given as INSTANCE.
[[nodiscard]] std::vector<ImportedPlan> loadPlans(const Arguments& arguments, const Input& input);

/// The one plan of `file` that the arguments choose, made for this instance or an earlier one.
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

/// Throws UsageError for a name that promises another format.
void checkProjectName(const std::filesystem::path& output);

/// Throws UsageError where writing `output` would destroy `input`.
void checkDistinct(const std::filesystem::path& input, const std::filesystem::path& output);

/// The options for tables and the changes, completed by the set-up that the call names.
[[nodiscard]] Setup setupOf(const Arguments& arguments);

} // namespace paretour::cli
