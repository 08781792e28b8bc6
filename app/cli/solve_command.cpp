#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/inputs.h"
#include "app/cli/interruption.h"
#include "solver/io/files.h"
#include "solver/model/wording.h"

#include "app/cli/plan_listing.h"
#include "solver/model/errors.h"
#include <fmt/format.h>

namespace paretour::cli {
namespace {

SearchResult search(const Instance& instance, const SearchSettings& settings,
                    SearchControl control) {
    const ProgressLine line;
    if (line.visible()) {
        control.onProgress = [&](const SearchResult& found) {
            const Objective first = settings.objectives.front();
            line.show(found.progress,
                      found.front.empty()
                          ? "no feasible plan yet"
                          : fmt::format("{}, best {} {}", counted(std::ssize(found.front), "plan"),
                                        infoOf(first).name,
                                        formatNumber(found.front.front()->evaluation[first])));
        };
    }
    return solve(instance, settings, control);
}

/// What the run is added to: nothing, or with --append the project that is there.
Project earlierRuns(const Arguments& arguments, const Project& fresh) {
    checkProjectName(arguments.output);
    if (!arguments.append || !std::filesystem::exists(arguments.output)) {
        checkDistinct(arguments.input, arguments.output);
        return fresh;
    }
    Input earlier = readInput(arguments.output);
    if (!earlier.isProject() || !isSameProblem(*fresh.instance, *earlier.project.instance)) {
        throw UsageError(
            fmt::format("cannot append to {}: it is no project of this instance with these changes",
                        arguments.output.string()));
    }
    return std::move(earlier.project);
}

/// Of the latest run, whose plans are the last ones.
void printFront(const Project& project, const SearchResult& result) {
    printPlans(project, std::span(project.plans)
                            .last(result.front.size() + result.others.size())
                            .first(result.front.size()));
}

} // namespace

Exit runSolve(const Arguments& arguments) {
    const Clock::time_point start = Clock::now();
    checkSettings(arguments.settings);
    const Interruption interruption;
    const Input input = loadInstance(arguments);
    const Instance& instance = *input.project.instance;
    checkSettings(arguments.settings, instance);
    Project project = earlierRuns(arguments, input.project);
    checkWritable(arguments.output);

    const SearchResult result =
        search(instance, arguments.settings, {interruption.token(), {}, start});
    if (result.front.empty()) {
        warn("no feasible plan: " + result.obstacle);
        return Exit::Infeasible;
    }
    project.addRun(arguments.settings, result);
    saveProject(project, arguments.output);

    print(fmt::format("{}: {}; distances: {}", instance.name, counted(instance.stopCount(), "stop"),
                      describeTravel(instance)));
    printFront(project, result);
    print(fmt::format("{}{} in {:.1f} s{}, saved to {}", counted(std::ssize(result.front), "plan"),
                      result.others.empty()
                          ? ""
                          : fmt::format(" and {} more off the front", result.others.size()),
                      result.seconds,
                      result.complete  ? " (the whole front: every plan was tried)"
                      : result.stopped ? " (interrupted)"
                                       : "",
                      arguments.output.string()));
    return Exit::Done;
}

} // namespace paretour::cli
