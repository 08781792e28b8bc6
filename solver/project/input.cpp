#include "solver/project/input.h"

#include "solver/io/files.h"
#include "solver/io/instance_formats.h"
#include "solver/io/tables/sheet_roles.h"
#include "solver/model/errors.h"
#include "solver/project/project_json.h"

namespace paretour {
namespace {

namespace fs = std::filesystem;

Project projectWithoutPlans(Instance instance) {
    return {std::make_shared<const Instance>(std::move(instance)), {}, {}, {}};
}

} // namespace

std::variant<Input, SharedTableFile> openInput(const std::string& file, std::string bytes) {
    ProblemFile opened = openProblemFile(file, std::move(bytes));
    if (auto* const imported = std::get_if<ImportedInstance>(&opened)) {
        return Input{projectWithoutPlans(std::move(imported->instance)), imported->format,
                     std::move(imported->notices)};
    }
    if (auto* const json = std::get_if<JsonFile>(&opened)) {
        return Input{readProjectJson({json->root, file}), projectFormat, std::move(json->notices)};
    }
    return std::get<SharedTableFile>(std::move(opened));
}

Project projectOf(const TableImport& import, const Overrides& changes,
                  const TableOptions& options) {
    Project project = projectWithoutPlans(withOverrides(import.instance, changes));
    project.importReport = {warningsOf(import, changes, options), import.columns};
    return project;
}

std::vector<std::string> warningsOf(const Project& project) {
    const Instance& instance = *project.instance;
    std::vector<std::string> warnings = warningsThatApply(project.importReport.warnings, instance);
    if (!instance.travel.roads && instance.travel.profiles.empty() &&
        !std::ranges::all_of(instance.fleet, &std::string::empty, &VehicleType::profile)) {
        warnings.emplace_back("the vehicles' column 'profile' is not applied, because the legs are "
                              "not taken from roads");
    }
    return warnings;
}

Input inputOf(const TableImport& import, const Overrides& changes, const TableOptions& options) {
    import.findings.throwFaults();
    return {projectOf(import, changes, options), tableFormat, import.findings.notices};
}

Input readInput(const std::string& file, std::string bytes, const TableRequest& request,
                const std::optional<Overrides>& changes) {
    std::variant<Input, SharedTableFile> opened =
        openInput(file, decodedAs(request.encoding, file, std::move(bytes)));
    if (const SharedTableFile* tableFile = std::get_if<SharedTableFile>(&opened)) {
        return inputOf(importTables(readCompanionFiles(*tableFile, request), request.options,
                                    lookupIn(request.roads.map)),
                       changes.value_or(Overrides()), request.options);
    }
    TableOptions none;
    none.onCommandLine = request.options.onCommandLine;
    if (request.options != none || request.files() != TableRequest().files()) {
        throw UsageError(file + " is no table of stops, so the options for tables do not apply");
    }
    Input input = std::get<Input>(std::move(opened));
    if (changes) {
        Project changed = projectWithoutPlans(withOverrides(*input.project.instance, *changes));
        changed.backdrop = input.project.backdrop;
        changed.importReport = input.project.importReport;
        input.project = std::move(changed);
    }
    return input;
}

Input readInput(const fs::path& path, const TableRequest& request,
                const std::optional<Overrides>& changes) {
    return readInput(path.string(), readFile(path), request, changes);
}

bool holdsInput(const fs::path& path) try {
    std::error_code missing;
    if (!fs::is_regular_file(path, missing)) {
        return false;
    }
    const std::variant<Input, SharedTableFile> opened = openInput(path.string(), readFile(path));
    const SharedTableFile* const tableFile = std::get_if<SharedTableFile>(&opened);
    return tableFile == nullptr || !sheetsFor(**tableFile, SheetRole::Stops).empty() ||
           !sheetsFor(**tableFile, SheetRole::Vehicles).empty();
} catch (const FileError&) {
    return false;
}

} // namespace paretour
