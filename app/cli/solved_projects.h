#pragma once

#include "solver/project/project.h"

#include <filesystem>

namespace paretour::cli {

/// The projects that merge and compare work on, each with its file's name.
struct SolvedProjects {
    std::vector<std::string> files;
    std::vector<Project> projects;
};

/// Throws FileError for a file without plans or runs.
[[nodiscard]] SolvedProjects loadSolved(std::span<const std::filesystem::path> files);

/// Throws UsageError, which ends in "so `consequence`", unless all are of one problem.
void checkSameProblem(const SolvedProjects& all, std::string_view consequence);

} // namespace paretour::cli
