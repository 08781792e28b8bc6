#include "solver/io/formats.h"

#include "solver/io/cordeau.h"
#include "solver/io/files.h"
#include "solver/io/plans_csv.h"
#include "solver/io/plans_json.h"
#include "solver/io/project_json.h"
#include "solver/io/res.h"
#include "solver/io/sol.h"
#include "solver/io/solomon.h"
#include "solver/io/vrplib.h"
#include "solver/model/errors.h"

#include <fmt/format.h>

namespace paretour {
namespace {

namespace fs = std::filesystem;

struct InstanceFormat {
    std::string_view name;
    bool (*recognises)(const Text&);
    Instance (*read)(const Text&, Notices&);
};

constexpr auto instanceFormats = std::to_array<InstanceFormat>({
    {"vrplib", looksLikeVrplib, readVrplib},
    {"solomon", looksLikeSolomon, readSolomon},
    {"cordeau", looksLikeCordeau, readCordeau},
});

struct PlanFormat {
    bool (*recognises)(const Text&);
    std::vector<ImportedPlan> (*read)(const Text&, const Instance&, Notices&);
};

constexpr auto planFormats = std::to_array<PlanFormat>({
    {looksLikeJson, readPlansJson},
    {looksLikePlansCsv, readPlansCsv},
    {looksLikeSol, readSol},
    {looksLikeRes, readRes},
});

template <typename Formats>
const typename Formats::value_type* recognised(const Formats& formats, const Text& text) {
    if (text.lines().empty()) {
        text.fail("the file is empty");
    }
    const auto found =
        std::ranges::find_if(formats, [&](const auto& format) { return format.recognises(text); });
    return found == formats.end() ? nullptr : &*found;
}

/// Benchmark files name no vehicle types, but plans refer to types by name.
void nameVehicleTypes(Instance& instance) {
    for (int type = 0; type < instance.typeCount(); ++type) {
        instance.fleet[type].name =
            instance.typeCount() == 1 ? "vehicle" : fmt::format("type {}", type + 1);
    }
}

std::string safeForFileName(std::string id) {
    std::ranges::replace_if(
        id,
        [](char letter) {
            return std::string_view("/\\:*?\"<>|").find(letter) != std::string_view::npos ||
                   letter == '\0';
        },
        '_');
    return id;
}

} // namespace

Input readInput(const Text& text) {
    if (!text.lines().empty() && looksLikeJson(text)) {
        return {readProjectJson(text), projectFormat, {}};
    }
    const InstanceFormat* const format = recognised(instanceFormats, text);
    if (format == nullptr) {
        text.lines().front().fail(recognised(planFormats, text) != nullptr
                                      ? "this is a plan, not an instance"
                                      : "the format is not recognised; Paretour reads VRPLIB, "
                                        "TSPLIB, Solomon and Cordeau "
                                        "files, and its own projects");
    }
    Input input{{}, format->name, {}};
    Instance instance = format->read(text, input.notices);
    nameVehicleTypes(instance);
    if (const auto fault = faultOf(instance)) {
        text.fail(*fault);
    }
    input.project.instance = std::make_shared<const Instance>(std::move(instance));
    return input;
}

Input readInput(const fs::path& path) {
    return readInput(Text(path.string(), readTextFile(path)));
}

std::vector<ImportedPlan> readPlans(const Text& text, const Instance& instance, Notices& notices) {
    const PlanFormat* const format = recognised(planFormats, text);
    if (format == nullptr) {
        text.lines().front().fail("this is not a plan; Paretour reads .sol and .res files, its own "
                                  "exports and its projects");
    }
    std::vector<ImportedPlan> plans = format->read(text, instance, notices);
    if (plans.empty()) {
        text.fail("the file holds no plans");
    }
    return plans;
}

std::vector<ImportedPlan> readPlans(const fs::path& path, const Instance& instance,
                                    Notices& notices) {
    return readPlans(Text(path.string(), readTextFile(path)), instance, notices);
}

void saveProject(const Project& project, const fs::path& path) {
    writeFile(path, writeProjectJson(project));
}

std::span<const ExportFormat> exportFormats() {
    static constexpr auto formats = std::to_array<ExportFormat>({
        {".csv", "Table of visits", false, writePlansCsv},
        {".json", "JSON with timetables", false, writePlansJson},
        {".sol", "CVRPLIB solution", true,
         [](const Instance& instance, std::span<const ProjectPlan> plans) {
             return writeSol(instance, *plans.front().shared);
         }},
    });
    return formats;
}

const ExportFormat& exportFormatOf(const fs::path& path) {
    for (const ExportFormat& format : exportFormats()) {
        if (upperCase(format.name) == upperCase(path.extension().string())) {
            return format;
        }
    }
    throw UsageError(fmt::format("{}: the name must end in one of {}", path.string(),
                                 listNames(exportFormats())));
}

std::vector<fs::path> exportPaths(std::span<const ProjectPlan> plans, const fs::path& path) {
    if (!exportFormatOf(path).onePlanPerFile || plans.size() == 1) {
        return {path};
    }
    std::vector<fs::path> paths;
    for (const ProjectPlan& plan : plans) {
        paths.push_back(path.parent_path() / fmt::format("{}-{}{}", path.stem().string(),
                                                         safeForFileName(plan.id),
                                                         path.extension().string()));
    }
    return paths;
}

std::vector<fs::path> exportPlans(const Instance& instance, std::span<const ProjectPlan> plans,
                                  const fs::path& path) {
    const ExportFormat& format = exportFormatOf(path);
    std::vector<fs::path> paths = exportPaths(plans, path);
    for (std::size_t index = 0; index < paths.size(); ++index) {
        writeFile(paths[index],
                  format.write(instance, format.onePlanPerFile ? plans.subspan(index, 1) : plans));
    }
    return paths;
}

} // namespace paretour
