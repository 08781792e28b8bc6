#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/inputs.h"
#include "app/cli/interruption.h"
#include "solver/io/files.h"
#include "solver/model/wording.h"

#include "app/cli/plan_listing.h"
#include "solver/model/errors.h"
#include "solver/model/unserved.h"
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
        const TableRequest& tables = arguments.tables;
        for (const std::filesystem::path& input :
             {arguments.input, tables.fleet, tables.distances, tables.times}) {
            checkDistinct(input, arguments.output);
        }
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

void printUnserved(const Instance& instance, const SearchResult& result) {
    const std::vector<Unserved> unserved = unservedBy(instance, *result.front.front());
    if (!unserved.empty()) {
        print(describe(instance, unserved,
                       "left out of the first plan, and as many of each other:", unserved.size()));
        warn(fmt::format("the plans serve {} of {}{}", instance.stopCount() - std::ssize(unserved),
                         counted(instance.stopCount(), "stop"),
                         result.remedy.empty() ? "" : "; " + result.remedy));
    }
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
    const std::vector<Unserved> impossible = impossibleStops(instance);
    if (!impossible.empty()) {
        warn(describe(instance, impossible, "cannot be served by any vehicle:", impossible.size()));
    }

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
    printUnserved(instance, result);
    return result.front.front()->evaluation.unserved > 0 ? Exit::Infeasible : Exit::Done;
}

} // namespace paretour::cli
