#include "solver/io/exports/export.h"

#include "solver/io/benchmarks/sol.h"
#include "solver/io/exports/geojson.h"
#include "solver/io/exports/gpx.h"
#include "solver/io/exports/plan_sheets.h"
#include "solver/io/files.h"
#include "solver/io/json/plans_json.h"
#include "solver/io/sheets/csv.h"
#include "solver/io/sheets/xlsx.h"
#include "solver/model/errors.h"

#include <fmt/format.h>

namespace paretour {
namespace {

namespace fs = std::filesystem;
using Plans = std::span<const LabelledPlan>;

fs::path besideWith(const fs::path& path, std::string suffix) {
    std::ranges::replace_if(
        suffix,
        [](char letter) {
            return std::string_view("/\\:*?\"<>|").find(letter) != std::string_view::npos ||
                   letter == '\0';
        },
        '_');
    return path.parent_path() /
           fmt::format("{}-{}{}", path.stem().string(), suffix, path.extension().string());
}

} // namespace

std::span<const ExportFormat> exportFormats() {
    static constexpr auto formats = std::to_array<ExportFormat>({
        {".xlsx", "Workbook",
         [](const Instance& instance, Plans plans) {
             std::vector sheets{summarySheet(instance, plans), routesSheet(instance, plans),
                                visitsSheet(instance, plans)};
             if (!plans.empty() && plans.front().shared->baseline) {
                 sheets.push_back(changesSheet(instance, plans));
             }
             return writeXlsx(sheets);
         }},
        {".csv", "Table of visits",
         [](const Instance& instance, Plans plans) {
             return writeCsv(visitsSheet(instance, plans));
         },
         [](const Instance& instance, Plans plans) {
             return writeCsv(summarySheet(instance, plans));
         }},
        {".json", "JSON with timetables", writePlansJson},
        {".geojson", "GeoJSON for map programs", writeGeoJson, nullptr, false, true},
        {".gpx", "GPX for navigation", writeGpx, nullptr, false, true},
        {".sol", "CVRPLIB solution",
         [](const Instance& instance, Plans plans) {
             return writeSol(instance, *plans.front().shared);
         },
         nullptr, true},
    });
    return formats;
}

const ExportFormat& exportFormatOf(const fs::path& path) {
    const std::string extension = upperCase(path.extension().string());
    for (const ExportFormat& format : exportFormats()) {
        if (upperCase(format.name) == extension) {
            return format;
        }
    }
    throw UsageError(fmt::format("{}: the name must end in one of {}{}", path.string(),
                                 listNames(exportFormats()),
                                 extension == ".PDF" ? "; a PDF comes from the window" : ""));
}

std::vector<fs::path> exportPaths(Plans plans, const fs::path& path) {
    const ExportFormat& format = exportFormatOf(path);
    if (format.writeSummary != nullptr) {
        return {path, besideWith(path, "summary")};
    }
    if (!format.onePlanPerFile || plans.size() == 1) {
        return {path};
    }
    std::vector<fs::path> paths;
    for (const LabelledPlan& plan : plans) {
        paths.push_back(besideWith(path, plan.id));
    }
    return paths;
}

std::vector<fs::path> exportPlans(const Instance& instance, Plans plans, const fs::path& path) {
    const ExportFormat& format = exportFormatOf(path);
    if (!format.takes(instance)) {
        throw UsageError(fmt::format(
            "a {} file needs latitudes and longitudes, which this instance does not have",
            format.name));
    }
    std::vector<fs::path> paths = exportPaths(plans, path);
    std::ranges::for_each(paths, checkWritable);
    for (std::size_t index = 0; index < paths.size(); ++index) {
        const ExportFormat::Writer write =
            index > 0 && format.writeSummary != nullptr ? format.writeSummary : format.write;
        writeFile(paths[index],
                  write(instance, format.onePlanPerFile ? plans.subspan(index, 1) : plans));
    }
    return paths;
}

} // namespace paretour
