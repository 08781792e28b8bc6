#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/inputs.h"
#include "app/cli/interruption.h"
#include "app/cli/plan_listing.h"
#include "solver/decision/quick_picks.h"
#include "solver/io/files.h"
#include "solver/model/descriptions.h"
#include "solver/model/errors.h"
#include "solver/model/objective_text.h"
#include "solver/model/problem_edits.h"
#include "solver/project/project_edits.h"
#include "solver/project/project_json.h"
#include "solver/project/project_merge.h"
#include "solver/rules/unserved.h"
#include "solver/similarity/changes.h"
#include "solver/text/lists.h"
#include "solver/text/numbers.h"

#include <fmt/format.h>

#include <set>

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

/// Returns the project that the run is added to: the existing output with --append, and otherwise
/// `fresh`. Throws UsageError if the output cannot be used.
Project projectToExtend(const Arguments& arguments, const Project& fresh) {
    checkProjectName(arguments.output);
    if (arguments.append && isStream(arguments.output)) {
        throw UsageError(fmt::format("cannot append to {}: it is a stream; name the project's file",
                                     arguments.output.string()));
    }
    if (!arguments.append || !std::filesystem::exists(arguments.output)) {
        for (const std::filesystem::path& input :
             {arguments.input, arguments.baseline, arguments.start, arguments.setup,
              arguments.setupOutput}) {
            checkDistinct(input, arguments.output);
        }
        for (const std::filesystem::path& input : setupOf(arguments).tables.files()) {
            checkDistinct(input, arguments.output);
        }
        return fresh;
    }
    Input existing = readInput(arguments.output);
    if (!existing.isProject() || !isSameProblem(*fresh.instance, *existing.project.instance)) {
        throw UsageError(
            fmt::format("cannot append to {}: it is no project of this instance with these changes",
                        arguments.output.string()));
    }
    existing.project.importReport.merge(fresh.importReport);
    if (!existing.project.backdrop) {
        existing.project.backdrop = fresh.backdrop;
    }
    return std::move(existing.project);
}

/// Prints the front of the latest run, whose plans are the project's last.
void printFront(const Project& project, const SearchResult& result) {
    printPlans(project, std::span(project.plans)
                            .last(result.front.size() + result.others.size())
                            .first(result.front.size()));
}

void printWeighted(const Project& project, const SearchResult& result) {
    std::vector<TableRow> rows{{"Weight on " + wordsFor(project.objectives().front()), "Plan"}};
    for (const WeightedPlan& weighted : result.weighted) {
        rows.push_back({formatNumber(weighted.weights.front(), 3),
                        std::ranges::find(project.plans, weighted.plan, &ProjectPlan::shared)->id +
                            (weighted.isUnderThreshold ? " +" : "")});
        for (const Objective objective : project.objectives()) {
            const double value = weighted.plan->evaluation[objective];
            rows.back().push_back(formatFigure(*project.instance, objective, value,
                                               decimalsFor(objective, {&value, 1})));
        }
    }
    for (const Objective objective : project.objectives()) {
        rows.front().push_back(figureTitleOf(*project.instance, objective));
    }
    printTable(rows);
    if (result.threshold) {
        print(fmt::format("+ under the threshold of {} %, which is now the project's limit; "
                          "these plans are on the shortlist",
                          formatNumber(*result.threshold)));
    }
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

void printLeastChanged(const Project& project) {
    const ProjectPlan& leastChanged = *std::ranges::find(
        project.plans, bestIn(project.front(), project.objectives(), Objective::Change),
        &ProjectPlan::shared);
    const std::vector<Change> changes = changesOf(*project.instance, *leastChanged.shared);
    print(fmt::format("{} is the calmest plan, with {}; the project lists those of each plan",
                      leastChanged.id, counted(std::ssize(changes), "change")));
    for (const Change& change : changes) {
        print("  " + change.text);
    }
}

void printImprovements(const Project& project, const ProjectPlan& plan) {
    const std::vector<std::string> improvements = project.improvementsOver(plan);
    print(fmt::format("The plan to start from is {}{}", plan.id,
                      !improvements.empty()          ? ". Against it:"
                      : plan.evaluation().feasible() ? "; no plan found beats it at no loss"
                                                     : ", and is not feasible"));
    for (const std::string& improvement : improvements) {
        print("  " + improvement);
    }
}

std::string_view remarkOn(const SearchResult& result) {
    if (result.complete) {
        return " (the whole front: every plan was tried)";
    }
    return result.stopped ? " (interrupted)" : "";
}

/// If the output already holds an uninterrupted run with these settings, returns that run's exit
/// status.
std::optional<Exit> statusIfDone(const Arguments& arguments, const Project& wanted) {
    if (isStream(arguments.output) || !std::filesystem::is_regular_file(arguments.output)) {
        return std::nullopt;
    }
    const Project existing = readInput(arguments.output).project;
    const auto isDone = [&](const Run& run) {
        SearchSettings settings = arguments.settings;
        settings.threads = settings.threads > 0 ? settings.threads : run.settings.threads;
        return !run.stopped && run.settings == settings;
    };
    if (!isSameProblem(*wanted.instance, *existing.instance) ||
        !haveSameBaseline(wanted, existing) || std::ranges::none_of(existing.runs, isDone)) {
        return std::nullopt;
    }
    print(arguments.output.string() + " holds this run already");
    return existing.fewestUnserved() > 0 ? Exit::Infeasible : Exit::Done;
}

/// `prepare` turns the input's project into the one that the run is added to.
Exit searchAndSave(const Arguments& arguments, const std::function<Project(Project)>& prepare) {
    const Clock::time_point start = Clock::now();
    checkSettings(arguments.settings);
    Interruption interruption;
    Project project = prepare(loadInstance(arguments, interruption.token()).project);
    const Instance& instance = *project.instance;
    checkSettings(arguments.settings, instance);
    if (const double spent = secondsSince(start);
        instance.travel.roads && !arguments.settings.iterations &&
        spent > std::max(1.0, arguments.settings.seconds / 2)) {
        warn(fmt::format("reading and the roads took {:.0f} s, which count towards --time; a map "
                         "is prepared only once, so another run may find better plans",
                         spent));
    }
    if (const auto status = arguments.skipDone ? statusIfDone(arguments, project) : std::nullopt) {
        return *status;
    }
    SearchControl control{interruption.token(), {}, start, {}, project.baseline};
    std::optional<NamedPlan> startPlan;
    if (!arguments.start.empty()) {
        startPlan = loadPlanAndBackdrop(arguments, arguments.start, project);
        control.from = carried(instance, *startPlan).plan;
    }
    checkWritable(arguments.output);
    const std::vector<Unserved> impossible = impossibleStops(instance);
    if (!impossible.empty()) {
        warn(describe(instance, impossible, "cannot be served by any vehicle:", impossible.size()));
    }

    const SearchResult result = search(instance, arguments.settings, control);
    if (result.front.empty()) {
        warn("no feasible plan: " + result.obstacle);
        return Exit::Infeasible;
    }
    project.addRun(arguments.settings, result);
    const Project saved = startPlan ? withImportedPlan(project, *startPlan) : project;
    saveProject(saved, arguments.output);

    print(fmt::format("{}: {}; distances: {}", instance.name, counted(instance.stopCount(), "stop"),
                      describeTravel(instance)));
    printFront(project, result);
    if (!result.weighted.empty()) {
        printWeighted(project, result);
    }
    print(fmt::format("{}{} in {:.1f} s{}, saved to {}", counted(std::ssize(result.front), "plan"),
                      result.others.empty()
                          ? ""
                          : fmt::format(" and {} more off the front", result.others.size()),
                      result.seconds, remarkOn(result), arguments.output.string()));
    if (startPlan) {
        printImprovements(saved, saved.plans.back());
    }
    if (!arguments.baseline.empty()) {
        printLeastChanged(project);
    }
    printUnserved(instance, result);
    if (result.outOfMemory) {
        warn("out of memory; the plans found until then are saved, and fewer --threads need less");
        return Exit::FileOrSystemError;
    }
    return result.front.front()->evaluation.unserved > 0 ? Exit::Infeasible : Exit::Done;
}

} // namespace

Exit runSolve(const Arguments& arguments) {
    return searchAndSave(arguments,
                         [&](const Project& fresh) { return projectToExtend(arguments, fresh); });
}

Exit runReplan(const Arguments& arguments) {
    Arguments own = arguments;
    if (std::ranges::count(own.settings.objectives, Objective::Change) == 0) {
        own.settings.objectives.push_back(Objective::Change);
    }
    return searchAndSave(own, [&](Project project) {
        NamedPlan baseline = loadPlanAndBackdrop(own, own.baseline, project);
        for (const int number : std::set(own.lostRoutes.begin(), own.lostRoutes.end())) {
            const Plan plan = carried(*project.instance, baseline).plan;
            if (number < 1 || number > plan.routeCount() || plan.routes[number - 1].stops.empty()) {
                throw UsageError(fmt::format(
                    "--lost: the baseline has no route {} that a vehicle of this fleet drives",
                    number));
            }
            baseline.routes[number - 1].isLost = true;
            Instance fewer =
                withoutVehicle(*project.instance, plan.routes[number - 1].type, number - 1);
            std::ranges::for_each(droppedLocks(*project.instance, fewer), warn);
            project.instance = std::make_shared<const Instance>(std::move(fewer));
        }
        return withBaseline(projectToExtend(own, project), std::move(baseline));
    });
}

} // namespace paretour::cli
