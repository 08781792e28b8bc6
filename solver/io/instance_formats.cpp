#include "solver/io/instance_formats.h"

#include "solver/io/benchmarks/cordeau.h"
#include "solver/io/benchmarks/solomon.h"
#include "solver/io/benchmarks/vrplib.h"
#include "solver/io/encoding.h"
#include "solver/io/plan_formats.h"
#include "solver/io/sheets/csv.h"
#include "solver/io/sheets/workbook.h"
#include "solver/io/tables/address_text.h"
#include "solver/io/tables/sheet_roles.h"
#include "solver/io/tables/visits_table.h"
#include "solver/io/vroom/vroom.h"
#include "solver/io/words/vocabulary.h"
#include "solver/model/errors.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace paretour {
namespace {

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

const InstanceFormat* instanceFormatOf(const Text& text) {
    const auto* const found = std::ranges::find_if(
        instanceFormats, [&](const InstanceFormat& format) { return format.recognises(text); });
    return found == instanceFormats.end() ? nullptr : found;
}

/// Benchmark files name no vehicle types, but plans refer to types by name.
void nameVehicleTypes(Instance& instance) {
    for (int type = 0; type < instance.typeCount(); ++type) {
        instance.fleet[type].name =
            instance.typeCount() == 1 ? "vehicle" : fmt::format("type {}", type + 1);
    }
}

/// `notices` are those from decoding the text. The reader's own follow them, with the file's name.
ImportedInstance checkedInstance(const Text& text, ImportedInstance imported, Notices notices) {
    if (const auto fault = faultOf(imported.instance)) {
        text.fail(*fault);
    }
    for (const std::string& notice : imported.notices) {
        notices.push_back(fmt::format("{}: {}", text.file(), notice));
    }
    imported.notices = std::move(notices);
    return imported;
}

ProblemFile openJson(const Text& text, Notices notices) {
    Json json = parseJson(text);
    const JsonField root(json, text.file());
    if (!looksLikeVroom(root)) {
        return JsonFile{std::move(json), std::move(notices)};
    }
    ImportedInstance imported{{}, "vroom", {}};
    imported.instance = readVroom(root, imported.notices);
    imported.instance.name = text.stem();
    return checkedInstance(text, std::move(imported), std::move(notices));
}

ImportedInstance readBenchmark(const Text& text, const InstanceFormat& format, Notices notices) {
    ImportedInstance imported{{}, format.name, {}};
    imported.instance = format.read(text, imported.notices);
    nameVehicleTypes(imported.instance);
    return checkedInstance(text, std::move(imported), std::move(notices));
}

/// Whether most rows have several cells. The titles may be unknown, since the planner can assign
/// them.
bool isAnyTable(const Sheet& sheet) {
    const auto wide =
        std::ranges::count_if(sheet.rows, [](const Row& row) { return row.width() > 1; });
    return wide > 1 && 2 * wide > std::ssize(sheet.rows);
}

/// Whether the sheet is a table whose rows were saved whole in one cell, or separated by spaces.
/// Its first cell then holds all the titles.
bool isUnsplitTable(const Sheet& sheet) {
    if (sheet.rows.size() < 3 || sheet.rows.front().filledCount() != 1) {
        return false;
    }
    const Phrase titles(sheet.rows.front()[0].text);
    return titles.mentions(Term::Latitude | Term::Address | Term::Customer | Term::X);
}

} // namespace

ProblemFile openProblemFile(const std::string& file, std::string bytes) {
    if (looksLikeWorkbook(bytes)) {
        SharedTableFile tableFile = tableFileOf(file, std::move(bytes));
        if (std::ranges::any_of(tableFile->sheets, looksLikeVisits)) {
            throw FileError(file, isAPlan);
        }
        return tableFile;
    }
    Notices notices;
    const Text text(file, decodeText(std::move(bytes), file, &notices));
    if (text.lines().empty()) {
        text.fail("the file is empty");
    }
    if (looksLikeJson(text)) {
        return openJson(text, std::move(notices));
    }
    const InstanceFormat* const format = instanceFormatOf(text);
    const Sheet top = peekAtCsv(text);
    // The title rows of a table can look like keywords, and Solomon's titles like a table's.
    const bool hasHeader =
        (looksLikeStops(top) || isAddressList(top)) &&
        (format == nullptr ||
         (format->name == "vrplib" && text.content().find("_SECTION") == std::string::npos));
    if (format != nullptr && !hasHeader) {
        return readBenchmark(text, *format, std::move(notices));
    }
    if (looksLikeVisits(top) || (!hasHeader && looksLikePlan(text))) {
        text.lines().front().fail(isAPlan);
    }
    if (!hasHeader && !isAnyTable(top) && !isUnsplitTable(top)) {
        text.lines().front().fail(fmt::format(
            "the format is not recognised from {}; Paretour reads CSV files, workbooks, "
            "VROOM, VRPLIB, TSPLIB, Solomon and Cordeau files, and its own projects",
            excerpt(text.lines().front().text)));
    }
    return std::make_shared<const TableFile>(
        TableFile{file, {withAddressesWhole(readCsv(text))}, nullptr, std::move(notices)});
}

} // namespace paretour
