#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/inputs.h"
#include "app/cli/interruption.h"
#include "solver/io/files.h"
#include "solver/model/wording.h"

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

void printFront(const Project& project) {
    std::vector<TableRow> rows{{"Plan"}};
    for (const ProjectPlan& plan : project.plans) {
        rows.push_back({plan.id + (project.isBestForWeights(plan) ? " *" : "")});
    }
    for (const Objective objective : project.shownObjectives()) {
        const std::vector<double> values = project.valuesOf(objective);
        const int decimals = decimalsFor(objective, values);
        const bool compared = objective != Objective::Vehicles && values.size() > 1;
        rows.front().push_back(titleOf(*project.instance, objective));
        if (compared) {
            rows.front().emplace_back("vs P1");
        }
        for (std::size_t index = 0; index < values.size(); ++index) {
            TableRow& row = rows[index + 1];
            row.push_back(fmt::format("{:.{}f}", values[index], decimals));
            if (compared) {
                row.push_back(index == 0 ? "" : formatChange(objective, values[index], values[0]));
            }
        }
    }
    printTable(rows);
    if (!project.runs.back().bestForWeights.empty()) {
        print("* the best plan for the weights");
    }
}

} // namespace

Exit runSolve(const Arguments& arguments) {
    const Clock::time_point start = Clock::now();
    checkSettings(arguments.settings);
    const Interruption interruption;
    const Input input = loadInstance(arguments);
    const Instance& instance = *input.project.instance;
    checkDistinct(arguments.input, arguments.output);
    checkWritable(arguments.output);

    const SearchResult result =
        search(instance, arguments.settings, {interruption.token(), {}, start});
    if (result.front.empty()) {
        warn("no feasible plan: " + result.obstacle);
        return Exit::Infeasible;
    }
    const Project project = projectOf(input.project.instance, arguments.settings, result);
    saveProject(project, arguments.output);

    print(fmt::format("{}: {}; distances: {}", instance.name, counted(instance.stopCount(), "stop"),
                      describeTravel(instance)));
    printFront(project);
    print(fmt::format("{} in {:.1f} s{}, saved to {}", counted(std::ssize(project.plans), "plan"),
                      result.seconds,
                      result.complete  ? " (the whole front: every plan was tried)"
                      : result.stopped ? " (interrupted)"
                                       : "",
                      arguments.output.string()));
    return Exit::Done;
}

} // namespace paretour::cli
