#include "solver/io/plan_formats.h"

#include "solver/io/benchmarks/res.h"
#include "solver/io/benchmarks/sol.h"
#include "solver/io/encoding.h"
#include "solver/io/files.h"
#include "solver/io/json/plans_json.h"
#include "solver/io/sheets/csv.h"
#include "solver/io/sheets/workbook.h"
#include "solver/io/tables/route_list.h"
#include "solver/io/tables/visits_table.h"
#include "solver/model/errors.h"

#include <algorithm>
#include <array>

namespace paretour {
namespace {

struct PlanFormat {
    bool (*recognises)(const Text&);
    std::vector<ImportedPlan> (*read)(const Text&, const Instance&, Notices&, UnknownStops);
};

/// Adapts the reader of a format that has only numbers for its stops, and so cannot return unknown
/// ones.
template <auto Read>
std::vector<ImportedPlan> withoutUnknownStops(const Text& text, const Instance& instance,
                                              Notices& notices, UnknownStops /*unknownStops*/) {
    return Read(text, instance, notices);
}

constexpr auto planFormats = std::to_array<PlanFormat>({
    {looksLikeJson, readPlansJson},
    {[](const Text& text) { return looksLikeVisits(peekAtCsv(text)); },
     [](const Text& text, const Instance& instance, Notices&, UnknownStops unknownStops) {
         return readVisits(readCsv(text), instance, unknownStops);
     }},
    {[](const Text& text) { return looksLikeRouteList(peekAtCsv(text)); },
     [](const Text& text, const Instance& instance, Notices& notices, UnknownStops unknownStops) {
         return std::vector{readRouteList(readCsv(text), instance, notices, unknownStops)};
     }},
    {looksLikeSol, withoutUnknownStops<readSol>},
    {looksLikeRes, withoutUnknownStops<readRes>},
});

const PlanFormat* planFormatOf(const Text& text) {
    const auto* const found = std::ranges::find_if(
        planFormats, [&](const PlanFormat& format) { return format.recognises(text); });
    return found == planFormats.end() ? nullptr : found;
}

} // namespace

bool looksLikePlan(const Text& text) {
    return planFormatOf(text) != nullptr;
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
        } else if (const auto routeList = std::ranges::find_if(sheets, looksLikeRouteList);
                   routeList != sheets.end()) {
            plans = {readRouteList(*routeList, instance, notices, unknownStops)};
        }
    } else {
        const Text text(file, decodeText(std::move(bytes), file));
        if (text.lines().empty()) {
            text.fail("the file is empty");
        }
        const PlanFormat* const format = planFormatOf(text);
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

std::vector<ImportedPlan> readPlans(const std::filesystem::path& path, const Instance& instance,
                                    Notices& notices) {
    return readPlans(path.string(), readFile(path), instance, notices);
}

} // namespace paretour
