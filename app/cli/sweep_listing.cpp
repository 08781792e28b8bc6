#include "app/cli/sweep_listing.h"

#include "app/cli/console.h"
#include "solver/model/objective_text.h"

#include <fmt/format.h>

namespace paretour::cli {
namespace {

/// Returns the options that give these settings, except for the algorithm and the seed.
std::vector<std::string> optionsOf(const SearchSettings& settings) {
    std::vector<std::string> options{"--objectives " + joinNames(settings.objectives)};
    if (!settings.weights.empty()) {
        options.push_back(fmt::format("--weights {}", fmt::join(settings.weights, ",")));
    }
    for (const auto& [name, value] : settings.parameters) {
        options.push_back(fmt::format("--param {}={}", name, value));
    }
    options.push_back(settings.iterations ? fmt::format("--iterations {}", *settings.iterations)
                                          : fmt::format("--time {}", settings.seconds));
    options.push_back(fmt::format("--threads {}", settings.threads));
    if (settings.allowDetours) {
        options.emplace_back("--allow-detours");
    }
    if (!settings.region.empty()) {
        options.emplace_back("(in a box of the front)");
    }
    return options;
}

std::vector<std::string> optionsOfAll(std::span<const SweepRow> rows) {
    std::vector<std::string> shared = optionsOf(rows.front().settings);
    for (const SweepRow& row : rows) {
        const std::vector<std::string> own = optionsOf(row.settings);
        std::erase_if(shared, [&](const std::string& option) {
            return std::ranges::count(own, option) == 0;
        });
    }
    return shared;
}

std::string meanAndDeviation(const SampleStatistics& statistics, int decimals) {
    if (statistics.mean == unlimited) {
        return "-";
    }
    return statistics.deviation == unlimited
               ? fmt::format("{:.{}f}", statistics.mean, decimals)
               : fmt::format("{:.{}f} ± {:.{}f}", statistics.mean, decimals, statistics.deviation,
                             decimals);
}

void addStatistics(Json& json, const std::string& name, const SampleStatistics& statistics) {
    json[name + "_mean"] = jsonNumber(statistics.mean);
    json[name + "_stdev"] = jsonNumber(statistics.deviation);
    json[name + "_min"] = jsonNumber(statistics.least);
    json[name + "_max"] = jsonNumber(statistics.most);
}

} // namespace

void printSweep(std::span<const SweepRow> rows, std::span<const Objective> objectives) {
    const std::vector<std::string> shared = optionsOfAll(rows);
    std::vector<TableRow> table{
        {"Instance", "Method", "Runs", "Hypervolume", "Epsilon x", "Points"}};
    for (const Objective objective : objectives) {
        table.front().push_back(fmt::format("Best {}", infoOf(objective).name));
    }
    table.front().emplace_back("Time (s)");
    for (const SweepRow& row : rows) {
        std::string method = row.settings.algorithm;
        for (const std::string& option : optionsOf(row.settings)) {
            method += std::ranges::count(shared, option) == 0 ? " " + option : "";
        }
        TableRow cells{row.instance,
                       method,
                       fmt::to_string(row.seeds.size()),
                       meanAndDeviation(row.hypervolume, 4),
                       meanAndDeviation(row.multiplicativeEpsilon, 4),
                       meanAndDeviation(row.points, 1)};
        for (const SampleStatistics& best : row.best) {
            cells.push_back(meanAndDeviation(best, best.most < 10 ? 3 : 1));
        }
        cells.push_back(fmt::format("{:.1f}", row.seconds.mean));
        table.push_back(std::move(cells));
    }
    printTable(table, 2);
    print(fmt::format("Mean ± standard deviation over the runs{}{}",
                      shared.empty() ? "" : "; all with ", fmt::join(shared, " ")));
}

Json sweepToJson(std::span<const SweepRow> rows, std::span<const Objective> objectives) {
    Json list = Json::array();
    for (const SweepRow& row : rows) {
        Json json{{"instance", row.instance},
                  {"algorithm", row.settings.algorithm},
                  {"options", fmt::format("{}", fmt::join(optionsOf(row.settings), " "))},
                  {"runs", row.seeds.size()},
                  {"interrupted", row.interrupted},
                  {"seeds", row.seeds}};
        addStatistics(json, "hypervolume", row.hypervolume);
        addStatistics(json, "epsilon_multiplicative", row.multiplicativeEpsilon);
        addStatistics(json, "epsilon_additive", row.additiveEpsilon);
        addStatistics(json, "points", row.points);
        for (std::size_t k = 0; k < objectives.size(); ++k) {
            addStatistics(json, fmt::format("best_{}", infoOf(objectives[k]).name), row.best[k]);
        }
        addStatistics(json, "seconds", row.seconds);
        list.push_back(std::move(json));
    }
    return list;
}

} // namespace paretour::cli
