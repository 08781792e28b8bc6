#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "solver/io/formats.h"
#include "solver/io/json_field.h"
#include "solver/model/errors.h"
#include "solver/model/wording.h"

#include <fmt/format.h>

#include <iostream>

namespace paretour::cli {
namespace {

struct Entrant {
    std::string file;
    const Project* project;
    const Run* run;
};

std::vector<Project> loadProjects(std::span<const std::filesystem::path> files) {
    std::vector<Project> projects;
    for (const std::filesystem::path& file : files) {
        const Project& project = projects.emplace_back(readInput(file).project);
        if (project.runs.empty()) {
            throw FileError(file.string(), "there are no runs in it; solve it first");
        }
        if (!isSameProblem(*projects.front().instance, *project.instance)) {
            throw UsageError(fmt::format("{} and {} are of different instances, or of one with "
                                         "different changes, so their runs cannot be compared",
                                         files.front().string(), file.string()));
        }
    }
    return projects;
}

std::vector<std::string_view> namesOf(std::span<const Objective> objectives) {
    std::vector<std::string_view> names;
    for (const Objective objective : objectives) {
        names.push_back(infoOf(objective).name);
    }
    return names;
}

std::vector<Objective> commonObjectives(std::span<const Entrant> entrants) {
    const std::vector<Objective>& first = entrants.front().run->settings.objectives;
    for (const auto& [file, project, run] : entrants) {
        if (!std::ranges::is_permutation(run->settings.objectives, first)) {
            throw UsageError(
                fmt::format("{} of {} minimised {}, and the first run {}; choose with --objectives",
                            run->id, file, joinNames(run->settings.objectives), joinNames(first)));
        }
    }
    return first;
}

void checkBaselines(std::span<const Project> projects, std::span<const Objective> objectives) {
    const auto isLikeTheFirst = [&](const Project& project) {
        return project.baseline &&
               project.baseline->source().routes == projects.front().baseline->source().routes;
    };
    if (std::ranges::count(objectives, Objective::Change) > 0 &&
        !std::ranges::all_of(projects, isLikeTheFirst)) {
        throw UsageError("the change can be compared only between re-plans from one baseline; "
                         "choose other --objectives");
    }
}

Json toJson(const Entrant& entrant, const Standing& standing) {
    const SearchSettings& settings = entrant.run->settings;
    return {{"project", entrant.file},
            {"run", entrant.run->id},
            {"algorithm", settings.algorithm},
            {"parameters", settings.parameters},
            {"seed", settings.seed},
            {"threads", settings.threads},
            {"seconds", entrant.run->seconds},
            {"iterations", entrant.run->iterations},
            {"points", standing.points},
            {"coverage", jsonNumber(standing.coverage)},
            {"dominated", jsonNumber(standing.dominated)},
            {"hypervolume", jsonNumber(standing.hypervolume)},
            {"epsilon_multiplicative", jsonNumber(standing.multiplicativeEpsilon)},
            {"epsilon_additive", jsonNumber(standing.additiveEpsilon)},
            {"covers", standing.covers},
            {"hypervolume_over_time", standing.progress}};
}

void printStandings(std::span<const Entrant> entrants, const Comparison& comparison) {
    const bool oneFile = entrants.front().project == entrants.back().project;
    std::vector<TableRow> rows{{"Run", "Algorithm", "Seed", "Time (s)", "Points", "Coverage",
                                "Dominated", "Hypervolume", "Epsilon x", "Epsilon +"}};
    const auto share = [](double value) { return fmt::format("{:.4f}", value); };
    for (std::size_t index = 0; index < entrants.size(); ++index) {
        const Run& run = *entrants[index].run;
        const Standing& standing = comparison.standings[index];
        rows.push_back({oneFile ? run.id : entrants[index].file + ":" + run.id,
                        run.settings.algorithm, fmt::to_string(run.settings.seed),
                        fmt::format("{:.1f}", run.seconds), fmt::to_string(standing.points),
                        share(standing.coverage), share(standing.dominated),
                        share(standing.hypervolume), share(standing.multiplicativeEpsilon),
                        share(standing.additiveEpsilon)});
    }
    printTable(rows);
}

} // namespace

Exit runCompare(const Arguments& arguments) {
    const std::vector<Project> projects = loadProjects(arguments.planFiles);
    std::vector<Entrant> entrants;
    for (std::size_t index = 0; index < projects.size(); ++index) {
        for (const Run& run : projects[index].runs) {
            entrants.push_back({arguments.planFiles[index].string(), &projects[index], &run});
        }
    }
    const std::vector<Objective> objectives =
        arguments.compared.empty() ? commonObjectives(entrants) : arguments.compared;
    checkObjectives(objectives);
    checkBaselines(projects, objectives);
    std::vector<Contender> contenders;
    contenders.reserve(entrants.size());
    for (const Entrant& entrant : entrants) {
        contenders.push_back(entrant.project->contenderOf(*entrant.run, objectives));
    }
    const Comparison comparison = compare(contenders, static_cast<int>(objectives.size()));

    if (!arguments.json) {
        print(fmt::format("{}: {}; the merged front has {}", projects.front().instance->name,
                          fmt::join(namesOf(objectives), ", "),
                          counted(comparison.mergedPoints, "point")));
        printStandings(entrants, comparison);
        return Exit::Done;
    }
    const auto corner = std::span(comparison.corner).first(objectives.size());
    Json json{{"objectives", namesOf(objectives)},
              {"merged_points", comparison.mergedPoints},
              {"corner", std::vector(corner.begin(), corner.end())},
              {"runs", Json::array()}};
    for (std::size_t index = 0; index < entrants.size(); ++index) {
        json["runs"].push_back(toJson(entrants[index], comparison.standings[index]));
    }
    std::cout << dumpJson(json);
    return Exit::Done;
}

} // namespace paretour::cli
