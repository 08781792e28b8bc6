#pragma once

#include "solver/project/project.h"

#include <filesystem>

namespace paretour::cli {

/// The projects that merge and compare work on, each with its file's name.
struct SolvedProjects {
    std::vector<std::string> files;
    std::vector<Project> projects;
};

/// Throws FileError if a file has neither plans nor runs.
[[nodiscard]] SolvedProjects loadSolved(std::span<const std::filesystem::path> files);

/// Throws UsageError unless all projects have the same problem. The message ends in "so " and
/// `consequence`.
void checkSameProblem(const SolvedProjects& all, std::string_view consequence);

} // namespace paretour::cli
