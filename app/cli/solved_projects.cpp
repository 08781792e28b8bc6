#include "app/cli/solved_projects.h"

#include "solver/model/errors.h"
#include "solver/project/input.h"

#include <fmt/format.h>

namespace paretour::cli {

SolvedProjects loadSolved(std::span<const std::filesystem::path> files) {
    SolvedProjects all;
    for (const std::filesystem::path& file : files) {
        Project project = readInput(file).project;
        if (project.runs.empty() && project.plans.empty()) {
            throw FileError(file.string(), "there are no runs in it; solve it first");
        }
        // A sweep would otherwise hold one copy of a matrix for each of its runs.
        const auto sameInstance = std::ranges::find_if(all.projects, [&](const Project& other) {
            return other.instance->name == project.instance->name &&
                   other.instance->comment == project.instance->comment &&
                   isSameProblem(*other.instance, *project.instance);
        });
        project.instance =
            sameInstance == all.projects.end() ? project.instance : sameInstance->instance;
        all.files.push_back(file.string());
        all.projects.push_back(std::move(project));
    }
    return all;
}

void checkSameProblem(const SolvedProjects& all, std::string_view consequence) {
    for (std::size_t index = 1; index < all.files.size(); ++index) {
        if (!isSameProblem(*all.projects.front().instance, *all.projects[index].instance)) {
            throw UsageError(fmt::format(
                "{} and {} are of different instances, or of one with different changes, so {}",
                all.files.front(), all.files[index], consequence));
        }
    }
}

} // namespace paretour::cli
