#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/inputs.h"
#include "app/cli/interruption.h"
#include "app/cli/plan_listing.h"
#include "solver/decision/contrast.h"
#include "solver/io/files.h"
#include "solver/model/errors.h"
#include "solver/project/input.h"
#include "solver/project/project_json.h"
#include "solver/text/numbers.h"

#include <fmt/format.h>

namespace paretour::cli {
namespace {

void printContrasts(const Project& project, std::span<const ProjectPlan> plans, Matching matching) {
    if (plans.size() > 1) {
        print(fmt::format("Against {}, the cheapest of these:", plans.front().id));
    }
    for (const ProjectPlan& plan : plans.subspan(1)) {
        print(fmt::format("  {}: {}", plan.id,
                          contrastOf(*project.instance, *plan.shared, *plans.front().shared,
                                     project.objectives(), matching)));
    }
}

std::string offerToWiden(const GoodEnough& rule) {
    const std::optional<GoodEnough> wider = widened(rule);
    return !wider ? ""
                  : fmt::format(" To widen the band, try --near-front {}{}.",
                                formatNumber(*wider->nearFront),
                                wider->within ? " --within " + formatNumber(*wider->within) : "");
}

} // namespace

Exit runAlternatives(const Arguments& arguments) {
    const Clock::time_point start = Clock::now();
    Interruption interruption;
    Project project = readInput(arguments.input).project;
    if (project.plans.empty()) {
        throw FileError(arguments.input.string(), "there are no plans in it; solve it first");
    }
    if (!project.baseline && arguments.goodEnough.bounds.contains(Objective::Change)) {
        throw UsageError("--max change: the project is no re-plan, so it has no baseline");
    }
    checkProjectName(arguments.output);
    checkWritable(arguments.output);
    // The output may replace the input, but a stream into that file would append a second project.
    if (isStream(arguments.output)) {
        checkDistinct(arguments.input, arguments.output);
    }
    if (arguments.goodEnough != GoodEnough()) {
        project.goodEnough = arguments.goodEnough;
    }
    for (const std::string& id : arguments.planIds) {
        std::ranges::find(project.plans, planNamed(project, id, arguments.input).id,
                          &ProjectPlan::id)
            ->pinned = true;
    }
    AlternativesRequest request = project.alternativesRequest();
    request.count = arguments.count;
    request.rule = {arguments.attributeWeights, arguments.matching};
    request.settings.seconds = arguments.settings.seconds;
    request.settings.iterations = arguments.settings.iterations;
    request.settings.threads = arguments.settings.threads;
    request.settings.seed = arguments.settings.seed;

    Alternatives found;
    {
        const ProgressLine line;
        const auto show = [&](const SearchResult& state) {
            line.show(state.progress, "looking for different plans");
        };
        found = suggestAlternatives(PlanDistance(*project.instance), request,
                                    {interruption.token(), show, start});
    }
    if (found.plans.empty()) {
        warn(describe(found, request.count));
        return Exit::Infeasible;
    }
    project.shortlistAlternatives(found);
    saveProject(project, arguments.output);

    std::vector<ProjectPlan> plans;
    plans.reserve(found.plans.size());
    for (const SharedPlan& plan : found.plans) {
        plans.push_back(*std::ranges::find(project.plans, plan, &ProjectPlan::shared));
    }
    printPlans(project, plans);
    printContrasts(project, plans, arguments.matching);
    if (found.lacksVariety(request.count)) {
        warn(describe(found, request.count) + offerToWiden(project.goodEnough));
    } else {
        print(describe(found, request.count));
    }
    print("The shortlist is saved in " + arguments.output.string());
    return Exit::Done;
}

} // namespace paretour::cli
