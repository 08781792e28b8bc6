#include "solver/io/formats.h"

#include "solver/io/benchmarks/cordeau.h"
#include "solver/io/benchmarks/res.h"
#include "solver/io/benchmarks/sol.h"
#include "solver/io/benchmarks/solomon.h"
#include "solver/io/benchmarks/vrplib.h"
#include "solver/io/encoding.h"
#include "solver/io/files.h"
#include "solver/io/plans_json.h"
#include "solver/io/project_json.h"
#include "solver/io/sheets/csv.h"
#include "solver/io/sheets/workbook.h"
#include "solver/io/tables/rota.h"
#include "solver/io/tables/sheet_roles.h"
#include "solver/io/tables/visits_table.h"
#include "solver/io/vroom.h"
#include "solver/model/errors.h"

#include <fmt/format.h>

namespace paretour {
namespace {

namespace fs = std::filesystem;

constexpr const char* isAPlan = "this is a plan, not an instance";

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
    std::vector<ImportedPlan> (*read)(const Text&, const Instance&, Notices&, UnknownStops);
};

/// For a format that counts the stops, and so cannot tell a stranger.
template <auto Read>
std::vector<ImportedPlan> counting(const Text& text, const Instance& instance, Notices& notices,
                                   UnknownStops /*strangers*/) {
    return Read(text, instance, notices);
}

constexpr auto planFormats = std::to_array<PlanFormat>({
    {looksLikeJson, readPlansJson},
    {[](const Text& text) { return looksLikeVisits(peekAtCsv(text)); },
     [](const Text& text, const Instance& instance, Notices&, UnknownStops unknownStops) {
         return readVisits(readCsv(text), instance, unknownStops);
     }},
    {[](const Text& text) { return looksLikeRota(peekAtCsv(text)); },
     [](const Text& text, const Instance& instance, Notices& notices, UnknownStops unknownStops) {
         return std::vector{readRota(readCsv(text), instance, notices, unknownStops)};
     }},
    {looksLikeSol, counting<readSol>},
    {looksLikeRes, counting<readRes>},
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

Input checkedInput(const Text& text, Instance instance, std::string_view format, Notices notices) {
    if (const auto fault = faultOf(instance)) {
        text.fail(*fault);
    }
    return {{std::make_shared<const Instance>(std::move(instance)), {}, {}, {}},
            format,
            std::move(notices)};
}

Input readJson(const Text& text) {
    const Json json = parseJson(text);
    const JsonField root(json, text.file());
    if (!looksLikeVroom(root)) {
        return {readProjectJson(root), projectFormat, {}};
    }
    Notices notices;
    Instance instance = readVroom(root, notices);
    instance.name = text.stem();
    return checkedInput(text, std::move(instance), "vroom", std::move(notices));
}

Input readBenchmark(const Text& text, const InstanceFormat& format) {
    Notices notices;
    Instance instance = format.read(text, notices);
    nameVehicleTypes(instance);
    return checkedInput(text, std::move(instance), format.name, std::move(notices));
}

/// With titles that are not known, which the planner can then assign.
bool isAnyTable(const Sheet& sheet) {
    const auto wide =
        std::ranges::count_if(sheet.rows, [](const Row& row) { return row.width() > 1; });
    return wide > 1 && 2 * wide > std::ssize(sheet.rows);
}

/// Rows that were saved whole in one cell, or parted with spaces, still start with their titles.
bool isUnsplitTable(const Sheet& sheet) {
    if (sheet.rows.size() < 3 || sheet.rows.front().filledCount() != 1) {
        return false;
    }
    const Phrase titles(sheet.rows.front()[0].text);
    return titles.mentions(Term::Latitude | Term::Address | Term::Customer | Term::X);
}

std::string decodedAs(const std::string& encoding, const std::string& file, std::string raw) {
    const bool isLegacy = !encoding.empty() && !looksLikeWorkbook(raw) && !isUtf8(raw);
    return isLegacy ? decodeAs(std::move(raw), encoding, file) : raw;
}

} // namespace

std::variant<Input, SharedBook> openInput(const std::string& file, std::string bytes) {
    if (looksLikeWorkbook(bytes)) {
        SharedBook book = bookOf(file, std::move(bytes));
        if (std::ranges::any_of(book->sheets, looksLikeVisits)) {
            throw FileError(file, isAPlan);
        }
        return book;
    }
    Notices notices;
    const Text text(file, decodeText(std::move(bytes), file, &notices));
    const auto noticing = [&](Input input) {
        for (const std::string& notice : input.notices) {
            notices.push_back(fmt::format("{}: {}", file, notice));
        }
        input.notices = notices;
        return input;
    };
    if (!text.lines().empty() && looksLikeJson(text)) {
        return noticing(readJson(text));
    }
    const InstanceFormat* const format = recognised(instanceFormats, text);
    const Sheet top = peekAtCsv(text);
    // The title rows of a table can look like keywords, and Solomon's titles like a table's.
    const bool hasHeader =
        looksLikeStops(top) &&
        (format == nullptr ||
         (format->name == "vrplib" && text.content().find("_SECTION") == std::string::npos));
    if (format != nullptr && !hasHeader) {
        return noticing(readBenchmark(text, *format));
    }
    if (looksLikeVisits(top) || (!hasHeader && recognised(planFormats, text) != nullptr)) {
        text.lines().front().fail(isAPlan);
    }
    if (!hasHeader && !isAnyTable(top) && !isUnsplitTable(top)) {
        text.lines().front().fail(fmt::format(
            "the format is not recognised from {}; Paretour reads CSV files, workbooks, "
            "VROOM, VRPLIB, TSPLIB, Solomon and Cordeau files, and its own projects",
            excerpt(text.lines().front().text)));
    }
    return std::make_shared<const Book>(Book{file, {readCsv(text)}, nullptr, std::move(notices)});
}

TableFiles filesBeside(SharedBook stops, const TableRequest& request) {
    const auto beside = [&](const fs::path& path) {
        return path.empty() ? nullptr
                            : bookOf(path.string(),
                                     decodedAs(request.encoding, path.string(), readFile(path)));
    };
    return {std::move(stops),      beside(request.fleet),  beside(request.distances),
            beside(request.times), beside(request.depots), beside(request.places)};
}

Input inputOf(const Import& import, const Overrides& changes, const TableOptions& options) {
    import.findings.throwFaults();
    return {projectOf(import, changes, options), tableFormat, import.findings.notices};
}

Input readInput(const std::string& file, std::string bytes, const TableRequest& request,
                const std::optional<Overrides>& changes) {
    std::variant<Input, SharedBook> opened =
        openInput(file, decodedAs(request.encoding, file, std::move(bytes)));
    if (const SharedBook* book = std::get_if<SharedBook>(&opened)) {
        return inputOf(importTables(filesBeside(*book, request), request.options),
                       changes.value_or(Overrides()), request.options);
    }
    TableOptions none;
    none.onCommandLine = request.options.onCommandLine;
    if (request.options != none || request.files() != TableRequest().files()) {
        throw UsageError(file + " is no table of stops, so the options for tables do not apply");
    }
    Input input = std::get<Input>(std::move(opened));
    if (changes) {
        Project changed{
            std::make_shared<const Instance>(withOverrides(*input.project.instance, *changes)),
            {},
            {},
            {}};
        changed.backdrop = input.project.backdrop;
        changed.reading = input.project.reading;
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
    const std::variant<Input, SharedBook> opened = openInput(path.string(), readFile(path));
    const SharedBook* const book = std::get_if<SharedBook>(&opened);
    return book == nullptr || !sheetsFor(**book, Role::Stops).empty() ||
           !sheetsFor(**book, Role::Vehicles).empty();
} catch (const FileError&) {
    return false;
}

std::vector<ImportedPlan> readPlans(const std::string& file, std::string bytes,
                                    const Instance& instance, Notices& notices,
                                    UnknownStops unknownStops) {
    std::vector<ImportedPlan> plans;
    if (looksLikeWorkbook(bytes)) {
        const std::vector<Sheet> sheets = readWorkbook(file, bytes);
        if (const auto visits = std::ranges::find_if(sheets, looksLikeVisits);
            visits != sheets.end()) {
            plans = readVisits(*visits, instance, unknownStops);
        } else if (const auto rota = std::ranges::find_if(sheets, looksLikeRota);
                   rota != sheets.end()) {
            plans = {readRota(*rota, instance, notices, unknownStops)};
        }
    } else {
        const Text text(file, decodeText(std::move(bytes), file));
        const PlanFormat* const format = recognised(planFormats, text);
        if (format == nullptr) {
            text.lines().front().fail(
                "this is not a plan; Paretour reads .sol and .res files, tables with "
                "the columns route and stop, its own exports and its projects");
        }
        plans = format->read(text, instance, notices, unknownStops);
    }
    if (plans.empty()) {
        throw FileError(file, "the file holds no plans");
    }
    return plans;
}

std::vector<ImportedPlan> readPlans(const fs::path& path, const Instance& instance,
                                    Notices& notices) {
    return readPlans(path.string(), readFile(path), instance, notices);
}

void saveProject(const Project& project, const fs::path& path) {
    writeFile(path, writeProjectJson(project));
}

} // namespace paretour
