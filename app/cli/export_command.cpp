#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/inputs.h"
#include "solver/io/exports/export.h"
#include "solver/model/errors.h"

#include <fmt/format.h>

namespace paretour::cli {
namespace {

std::vector<ProjectPlan> chosenPlans(const Arguments& arguments, const Project& project) {
    const auto& ids = arguments.planIds.empty() ? project.shortlist : arguments.planIds;
    if (ids.empty()) {
        return project.plans;
    }
    std::vector<ProjectPlan> plans;
    for (const std::string& id : ids) {
        if (std::ranges::find(plans, id, &ProjectPlan::id) == plans.end()) {
            plans.push_back(planNamed(project, id, arguments.input));
        }
    }
    return plans;
}

} // namespace

Exit runExport(const Arguments& arguments) {
    const ExportFormat& format = exportFormatOf(arguments.output);
    const Project project = readInput(arguments.input).project;
    if (project.plans.empty()) {
        throw FileError(arguments.input.string(), "there are no plans in it; solve it first");
    }
    checkDistinct(arguments.input, arguments.output);
    if (holdsInput(arguments.output)) {
        throw UsageError(
            arguments.output.string() +
            " holds stops or vehicles, which the export would replace; choose another name");
    }
    const std::vector<ProjectPlan> plans = chosenPlans(arguments, project);
    if (format.onePlanPerFile && plans.size() > 1 && arguments.planIds.empty()) {
        throw UsageError(fmt::format("a {} file holds one plan; choose among the {} with --plan",
                                     format.name, plans.size()));
    }
    for (const auto& path :
         exportPlans(*project.instance, labelledPlans(plans), arguments.output)) {
        print("Wrote " + path.string());
    }
    return Exit::Done;
}

} // namespace paretour::cli
