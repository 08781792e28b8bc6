#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/inputs.h"
#include "app/cli/plan_listing.h"
#include "app/cli/solved_projects.h"
#include "solver/io/files.h"
#include "solver/model/errors.h"
#include "solver/model/objective_text.h"
#include "solver/project/project_json.h"
#include "solver/project/project_merge.h"
#include "solver/text/lists.h"

#include <fmt/format.h>

namespace paretour::cli {
namespace {

std::vector<Objective> sharedObjectives(const SolvedProjects& all) {
    const std::vector<Objective> first = all.projects.front().objectives();
    for (std::size_t index = 1; index < all.files.size(); ++index) {
        const std::vector<Objective> own = all.projects[index].objectives();
        if (!std::ranges::is_permutation(own, first)) {
            throw UsageError(fmt::format(
                "the front of {} is in {}, and that of {} in {}; choose with --objectives",
                all.files.front(), joinNames(first), all.files[index], joinNames(own)));
        }
    }
    return first;
}

bool isProject(const std::filesystem::path& file) try {
    return readInput(file).isProject();
} catch (const FileError&) {
    return false;
}

} // namespace

Exit runMerge(const Arguments& arguments) {
    checkProjectName(arguments.output);
    checkWritable(arguments.output);
    // The output may replace an input, but a stream into that file would append a second project.
    if (isStream(arguments.output)) {
        for (const std::filesystem::path& input : arguments.planFiles) {
            checkDistinct(input, arguments.output);
        }
    }
    if (holdsInput(arguments.output) && !isProject(arguments.output)) {
        throw UsageError(arguments.output.string() +
                         " holds a problem; choose another name for the output");
    }
    const SolvedProjects all = loadSolved(arguments.planFiles);
    checkSameProblem(all, "they cannot be merged");
    for (std::size_t index = 1; index < all.files.size(); ++index) {
        if (!haveSameBaseline(all.projects.front(), all.projects[index])) {
            throw UsageError(fmt::format(
                "{} and {} are not re-plans from one baseline, so they cannot be merged",
                all.files.front(), all.files[index]));
        }
    }
    Notices notices;
    const Project merged = mergeProjects(
        all.projects, arguments.objectives.empty() ? sharedObjectives(all) : arguments.objectives,
        notices);
    std::ranges::for_each(notices, warn);
    saveProject(merged, arguments.output);

    std::vector<ProjectPlan> front;
    std::ranges::copy_if(merged.plans, std::back_inserter(front), &ProjectPlan::onFront);
    printPlans(merged, front);
    print(fmt::format("{} of {}: {} on the front and {} more off it, saved to {}",
                      counted(std::ssize(merged.runs), "run"), merged.instance->name,
                      counted(std::ssize(front), "plan"), merged.plans.size() - front.size(),
                      arguments.output.string()));
    return Exit::Done;
}

} // namespace paretour::cli
