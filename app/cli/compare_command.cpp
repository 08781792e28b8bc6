#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/solved_projects.h"
#include "app/cli/sweep_listing.h"
#include "solver/io/sheets/csv.h"
#include "solver/model/errors.h"
#include "solver/model/objective_text.h"
#include "solver/project/project_merge.h"
#include "solver/text/lists.h"

#include <fmt/format.h>

#include <iostream>

namespace paretour::cli {
namespace {

struct ProjectRun {
    std::string file;
    const Project* project;
    const Run* run;
};

std::vector<std::string_view> namesOf(std::span<const Objective> objectives) {
    std::vector<std::string_view> names;
    for (const Objective objective : objectives) {
        names.push_back(infoOf(objective).name);
    }
    return names;
}

std::vector<Objective> commonObjectives(std::span<const ProjectRun> entries) {
    const std::vector<Objective>& first = entries.front().run->settings.objectives;
    for (const auto& [file, project, run] : entries) {
        if (!std::ranges::is_permutation(run->settings.objectives, first)) {
            throw UsageError(
                fmt::format("{} of {} minimised {}, and the first run {}; choose with --objectives",
                            run->id, file, joinNames(run->settings.objectives), joinNames(first)));
        }
    }
    return first;
}

std::vector<ProjectRun> runsOf(const SolvedProjects& all) {
    std::vector<ProjectRun> entries;
    for (std::size_t index = 0; index < all.files.size(); ++index) {
        const Project& project = all.projects[index];
        if (project.runs.empty()) {
            throw FileError(all.files[index], "there are no runs in it; solve it first");
        }
        for (const Run& run : project.runs) {
            entries.push_back({all.files[index], &project, &run});
        }
    }
    return entries;
}

void checkComparable(const ProjectRun& entry, std::span<const Objective> objectives) {
    const auto isOwn = [&](Objective objective) {
        return std::ranges::count(entry.run->settings.objectives, objective) > 0;
    };
    if (!entry.run->front.empty() && !std::ranges::all_of(objectives, isOwn)) {
        throw UsageError(
            fmt::format("{} is merged, and has the front of {} only in {}; compare the "
                        "projects that it was merged from",
                        entry.file, entry.run->id, joinNames(entry.run->settings.objectives)));
    }
    if (std::ranges::count(objectives, Objective::Change) > 0 && !entry.project->baseline) {
        throw UsageError(entry.file + " is no re-plan, so it has no change to compare");
    }
    if (entry.run->stopped) {
        warn(fmt::format("{} of {} was interrupted after {:.1f} s", entry.run->id, entry.file,
                         entry.run->seconds));
    }
}

void checkBaselines(std::span<const Project> projects, std::span<const Objective> objectives) {
    const auto isLikeTheFirst = [&](const Project& project) {
        return haveSameBaseline(projects.front(), project);
    };
    if (std::ranges::count(objectives, Objective::Change) > 0 &&
        !std::ranges::all_of(projects, isLikeTheFirst)) {
        throw UsageError("the change can be compared only between re-plans from one baseline; "
                         "choose other --objectives");
    }
}

/// Returns the value as one cell. The items of a list or an object are separated by spaces.
OutputCell cellOf(const Json& value) {
    const auto textOf = [](const Json& item) {
        return item.is_string() ? item.get<std::string>() : item.dump();
    };
    if (value.is_number_float()) {
        return value.get<double>();
    }
    std::vector<std::string> words;
    for (const auto& [key, item] : value.items()) {
        words.push_back((value.is_object() ? key + "=" : "") + textOf(item));
    }
    return fmt::format("{}", fmt::join(words, " "));
}

/// Prints a row for each object, with the first object's keys as the header.
void printCsv(const Json& objects) {
    OutputSheet sheet{{}, {{}}};
    for (const auto& [key, value] : objects.front().items()) {
        sheet.rows.front().emplace_back(key);
    }
    for (const Json& object : objects) {
        std::ranges::transform(object, std::back_inserter(sheet.rows.emplace_back()), cellOf);
    }
    std::cout << writeCsv(sheet);
}

Json toJson(const ProjectRun& entry, const RunIndicators& indicators) {
    const SearchSettings& settings = entry.run->settings;
    return {{"project", entry.file},
            {"run", entry.run->id},
            {"algorithm", settings.algorithm},
            {"parameters", settings.parameters},
            {"seed", settings.seed},
            {"threads", settings.threads},
            {"seconds", entry.run->seconds},
            {"iterations", entry.run->iterations},
            {"points", indicators.points},
            {"coverage", jsonNumber(indicators.coverage)},
            {"dominated", jsonNumber(indicators.dominated)},
            {"hypervolume", jsonNumber(indicators.hypervolume)},
            {"epsilon_multiplicative", jsonNumber(indicators.multiplicativeEpsilon)},
            {"epsilon_additive", jsonNumber(indicators.additiveEpsilon)}};
}

void printIndicators(std::span<const ProjectRun> entries, const Comparison& comparison) {
    const bool oneFile = entries.front().project == entries.back().project;
    std::vector<TableRow> rows{{"Run", "Algorithm", "Seed", "Time (s)", "Points", "Coverage",
                                "Dominated", "Hypervolume", "Epsilon x", "Epsilon +"}};
    const auto share = [](double value) { return fmt::format("{:.4f}", value); };
    for (std::size_t index = 0; index < entries.size(); ++index) {
        const Run& run = *entries[index].run;
        const RunIndicators& indicators = comparison.indicators[index];
        rows.push_back({oneFile ? run.id : entries[index].file + ":" + run.id,
                        run.settings.algorithm, fmt::to_string(run.settings.seed),
                        fmt::format("{:.1f}", run.seconds), fmt::to_string(indicators.points),
                        share(indicators.coverage), share(indicators.dominated),
                        share(indicators.hypervolume), share(indicators.multiplicativeEpsilon),
                        share(indicators.additiveEpsilon)});
    }
    printTable(rows);
}

void compareRuns(const Arguments& arguments, const SolvedProjects& all,
                 std::span<const ProjectRun> entries, std::span<const Objective> objectives) {
    checkBaselines(all.projects, objectives);
    const FrontEligibility eligibility =
        std::ranges::min(all.projects | std::views::transform(&Project::frontEligibility));
    std::vector<ComparedRun> comparedRuns;
    for (const ProjectRun& entry : entries) {
        comparedRuns.push_back(entry.project->comparedRunOf(*entry.run, objectives, eligibility));
    }
    const Comparison comparison = compare(comparedRuns, static_cast<int>(objectives.size()));
    if (!arguments.json && !arguments.csv) {
        print(fmt::format("{}: {}; the merged front has {}", all.projects.front().instance->name,
                          fmt::join(namesOf(objectives), ", "),
                          counted(comparison.mergedPoints, "point")));
        printIndicators(entries, comparison);
        return;
    }
    Json runs = Json::array();
    for (std::size_t index = 0; index < entries.size(); ++index) {
        runs.push_back(toJson(entries[index], comparison.indicators[index]));
    }
    if (arguments.csv) {
        printCsv(runs);
        return;
    }
    const std::vector<std::vector<double>> covers = mutualCoverage(comparedRuns);
    for (std::size_t index = 0; index < entries.size(); ++index) {
        runs[index]["covers"] = covers[index];
        runs[index]["hypervolume_over_time"] = comparison.indicators[index].progress;
    }
    const auto corner = std::span(comparison.corner).first(objectives.size());
    std::cout << dumpJson({{"objectives", namesOf(objectives)},
                           {"merged_points", comparison.mergedPoints},
                           {"corner", std::vector(corner.begin(), corner.end())},
                           {"runs", std::move(runs)}});
}

void summarise(const Arguments& arguments, std::span<const Project> projects,
               std::span<const Objective> objectives) {
    const std::vector<SweepRow> rows = summariseSweep(projects, objectives);
    if (arguments.json) {
        std::cout << dumpJson(
            {{"objectives", namesOf(objectives)}, {"summary", sweepToJson(rows, objectives)}});
    } else if (arguments.csv) {
        printCsv(sweepToJson(rows, objectives));
    } else {
        printSweep(rows, objectives);
    }
}

} // namespace

Exit runCompare(const Arguments& arguments) {
    const SolvedProjects all = loadSolved(arguments.planFiles);
    const std::vector<ProjectRun> entries = runsOf(all);
    if (!arguments.summary) {
        checkSameProblem(all, "their runs cannot be compared; --summary gives a table of all");
    }
    const std::vector<Objective> objectives =
        arguments.objectives.empty() ? commonObjectives(entries) : arguments.objectives;
    checkObjectives(objectives);
    for (const ProjectRun& entry : entries) {
        checkComparable(entry, objectives);
    }
    if (arguments.summary) {
        summarise(arguments, all.projects, objectives);
    } else {
        compareRuns(arguments, all, entries, objectives);
    }
    return Exit::Done;
}

} // namespace paretour::cli
