#include "app/cli/inputs.h"

#include "app/cli/console.h"
#include "solver/io/exports/export.h"
#include "solver/io/files.h"
#include "solver/io/matched_plan.h"
#include "solver/io/plan_formats.h"
#include "solver/model/errors.h"
#include "solver/project/project_json.h"
#include "solver/project/road_travel.h"
#include "solver/text/lists.h"

#include <fmt/format.h>

#include <map>

namespace paretour::cli {
namespace {

/// Warns of options that have no effect because the file gives a matrix.
void warnOfIneffectiveChanges(const Overrides& changes, const Travel& travel) {
    for (const auto& [option, isIneffective] :
         {std::pair("--rounding", changes.rounding && travel.distances),
          std::pair("--detour-factor", changes.detourFactor && travel.distances),
          std::pair("--speed", changes.speed && travel.times)}) {
        if (isIneffective) {
            warn(fmt::format("{} has no effect, because {}", option,
                             travel.roads ? "the legs are taken from roads"
                                          : "the file gives a matrix"));
        }
    }
}

void warnAbout(const std::filesystem::path& file, const std::vector<std::string>& notices) {
    for (const std::string& notice : notices) {
        warn(file.string() + ": " + notice);
    }
}

void saveSetupOf(const Arguments& arguments, const Setup& setup, const Input& input) {
    if (input.format != tableFormat) {
        throw UsageError(arguments.input.string() + " is no table of stops, so it has no set-up");
    }
    checkDistinct(arguments.input, arguments.setupOutput);
    for (const std::filesystem::path& file : setup.tables.files()) {
        checkDistinct(file, arguments.setupOutput);
    }
    const Overrides& changes = setup.overrides;
    if (changes.open || changes.rounding || changes.maxDuration || changes.workload ||
        changes.targetWorkload) {
        warn("of the changes to the instance, a set-up holds only --capacity, --vehicles, "
             "--detour-factor and --speed");
    }
    saveSetup(setup, arguments.setupOutput);
}

NamedPlan matchAndReport(const Arguments& arguments, const std::filesystem::path& file,
                         std::string bytes, const Instance& instance) {
    Notices notices;
    NamedPlan plan =
        readMatchedPlan(file.string(), std::move(bytes), instance, arguments.sourcePlanId, notices);
    const Evaluation now = evaluate(instance, carried(instance, plan).plan);
    if (now.unserved > 0) {
        notices.push_back("it has no route for " + counted(now.unserved, "stop"));
    }
    const auto isFault = [](const Violation& one) {
        return one.kind != ViolationKind::MissingStop;
    };
    for (const Violation& violation :
         now.violations | std::views::filter(isFault) | std::views::take(3)) {
        notices.push_back(describe(instance, violation));
    }
    warnAbout(file, notices);
    return plan;
}

} // namespace

Input loadInstance(const Arguments& arguments, const std::stop_token& stop) {
    const Setup setup = setupOf(arguments);
    Input input = readInput(arguments.input, setup.tables, setup.overrides);
    if (const RoadSource& roads = setup.tables.roads; !roads.empty()) {
        checkDistinct(roads.map, arguments.output);
        const ProgressLine line;
        input.project =
            onRoads(input.project, roads, input.notices,
                    {stop, [&](std::string_view stage, double share) { line.show(share, stage); }});
    }
    std::ranges::for_each(input.notices, warn);
    warnOfIneffectiveChanges(arguments.overrides, input.project.instance->travel);
    const std::vector<std::string> warnings = warningsOf(input.project);
    for (const std::string& warning : warnings) {
        warn("warning: " + warning);
    }
    if (arguments.strict && !warnings.empty()) {
        throw FileError(arguments.input.string(),
                        "--strict refuses it, with " + counted(std::ssize(warnings), "warning"));
    }
    if (!arguments.setupOutput.empty()) {
        saveSetupOf(arguments, setup, input);
    }
    return input;
}

Setup setupOf(const Arguments& arguments) {
    const Setup own{arguments.tables, arguments.overrides};
    return arguments.setup.empty() ? own : withDefaultsFrom(own, loadSetup(arguments.setup));
}

std::vector<ImportedPlan> loadPlans(std::span<const std::filesystem::path> files,
                                    const Instance& instance) {
    std::vector<ImportedPlan> plans;
    std::vector<std::string> sources;
    std::map<std::string, int> uses;
    for (const std::filesystem::path& file : files) {
        Notices notices;
        for (ImportedPlan& plan : readPlans(file, instance, notices)) {
            ++uses[plan.id];
            sources.push_back(file.string());
            plans.push_back(std::move(plan));
        }
        warnAbout(file, notices);
    }
    for (std::size_t index = 0; index < plans.size() && uses.size() < plans.size(); ++index) {
        plans[index].id.insert(0, sources[index] + ":");
    }
    return plans;
}

std::vector<ImportedPlan> loadPlans(const Arguments& arguments, const Input& input) {
    if (arguments.planFiles.empty() && !input.isProject()) {
        throw UsageError("name a PLAN, or a project with plans as INSTANCE");
    }
    return loadPlans(arguments.planFiles.empty() ? std::span(&arguments.input, 1)
                                                 : arguments.planFiles,
                     *input.project.instance);
}

NamedPlan loadMatchedPlan(const Arguments& arguments, const std::filesystem::path& file,
                          const Instance& instance) {
    return matchAndReport(arguments, file, readFile(file), instance);
}

NamedPlan loadPlanAndBackdrop(const Arguments& arguments, const std::filesystem::path& file,
                              Project& project) {
    // A backdrop is in degrees, so it fits only an instance with latitudes.
    if (project.backdrop || !project.instance->isGeographic()) {
        return loadMatchedPlan(arguments, file, *project.instance);
    }
    // The file is read only once, since it may be a pipe.
    std::string bytes = readFile(file);
    NamedPlan plan = matchAndReport(arguments, file, bytes, *project.instance);
    try {
        project.backdrop = readProjectBackdrop(file.string(), std::move(bytes));
    } catch (const FileError& error) {
        warn(fmt::format("{}; the backdrop is left out", error.what()));
    }
    return plan;
}

const ProjectPlan& planNamed(const Project& project, const std::string& id,
                             const std::filesystem::path& file) {
    const ProjectPlan* const plan = project.find(id);
    if (plan == nullptr) {
        throw UsageError(fmt::format("{} has no plan {}; its plans run from {} to {}",
                                     file.string(), excerpt(id), project.plans.front().id,
                                     project.plans.back().id));
    }
    return *plan;
}

void checkProjectName(const std::filesystem::path& output) {
    const std::string extension = upperCase(output.extension().string());
    const auto hasIt = [&](const ExportFormat& format) {
        return upperCase(format.name) == extension;
    };
    if (extension == ".RES" ||
        (extension != ".JSON" && std::ranges::any_of(exportFormats(), hasIt))) {
        throw UsageError(fmt::format(
            "this writes a project, not a {} file; name a .paretour file, and then use export",
            output.extension().string()));
    }
}

void checkDistinct(const std::filesystem::path& input, const std::filesystem::path& output) {
    std::error_code missing;
    if (std::filesystem::equivalent(input, output, missing)) {
        throw UsageError(output.string() + " is the input too; choose another name for the output");
    }
}

} // namespace paretour::cli
