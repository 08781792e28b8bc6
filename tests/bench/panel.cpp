#include "tests/bench/panel.h"

#include "solver/io/files.h"
#include "solver/io/formats.h"
#include "solver/io/sheets/csv.h"
#include "tests/bench/plot.h"
#include "tests/bench/process.h"
#include "tests/bench/scoring.h"

#include <fmt/format.h>

#include <iostream>

namespace paretour::bench {
namespace {

namespace fs = std::filesystem;

/// One line of a panel, by the names of its columns.
using Row = std::map<std::string, std::string>;

std::vector<Row> readPanel(const fs::path& path) {
    const Text text(path.string(), readTextFile(path));
    const Sheet sheet = readCsv(text);
    if (sheet.rows.size() < 2) {
        text.fail("the panel lists no instances");
    }
    std::vector<Row> rows;
    for (const paretour::Row& line : sheet.rows | std::views::drop(1)) {
        Row& row = rows.emplace_back();
        for (int column = 0; column < line.width(); ++column) {
            row[sheet.rows[0][column].text] = line[column].text;
        }
        if (!row.contains("instance") || !row.contains("options") ||
            row.count("best_known") + row.count("front") + row.count("points") != 1) {
            throw FileError(sheet.place(line),
                            "expected instance, options and one of best_known, front and points");
        }
    }
    return rows;
}

std::vector<Scores> readPoints(const PanelSettings& settings, const std::string& name) {
    const fs::path beside = settings.panel.parent_path() / name;
    const fs::path path = fs::exists(beside) ? beside : settings.data / name;
    const Text text(path.string(), readTextFile(path));
    std::vector<Scores> points;
    for (const Line& line : text.lines()) {
        const auto words = line.wordsAs("first second");
        points.push_back({line.real(words[0], "a value"), line.real(words[1], "a value")});
    }
    return points;
}

double score(const PanelSettings& settings, const Row& row, const Project& project) {
    std::vector<Scores> found;
    double cheapest = unlimited;
    for (const ProjectPlan& plan : project.plans) {
        if (!plan.evaluation().feasible()) {
            throw std::runtime_error(row.at("instance") + ": a plan is not feasible");
        }
        found.push_back(scoresOf(plan.evaluation(), project.objectives()));
        if (!row.contains("vehicles") ||
            plan.plan().vehiclesUsed() <= std::stoi(row.at("vehicles"))) {
            cheapest = std::min(cheapest, plan.evaluation()[Objective::Cost]);
        }
    }
    if (row.contains("front")) {
        return hypervolumeRatio(found, readPoints(settings, row.at("front")));
    }
    if (row.contains("points")) {
        return pointsReached(found, readPoints(settings, row.at("points")));
    }
    return 100 * (cheapest / std::stod(row.at("best_known")) - 1);
}

/// Paretour's figure, then the peer's if there is one.
std::vector<double> runRow(const PanelSettings& settings, const Row& row, double time, int seed) {
    const std::string instance = (settings.data / row.at("instance")).string();
    const fs::path output = scratchFile();
    Project project = solveByCommandLine(
        instance, fmt::format("--time {} --seed {} --threads {} {} {}", time, seed,
                              settings.threads, row.at("options"), settings.options));
    std::vector figures{score(settings, row, project)};

    if (!settings.peer.empty()) {
        runProgram({settings.peer.string(), instance, output.string(), "-t", fmt::to_string(time),
                    "-seed", fmt::to_string(seed), "-log", "0"});
        Notices notices;
        const Plan plan = readPlans(output, *project.instance, notices).front().plan;
        project.plans = {{"peer", evaluated(*project.instance, plan), true, {}}};
        fs::remove(output);
        fs::remove(output.string() + ".PG.csv");
        figures.push_back(score(settings, row, project));
    }
    return figures;
}

} // namespace

void runPanel(const PanelSettings& settings) {
    const std::vector<Row> rows = readPanel(settings.panel);
    const bool counts = rows.front().contains("points");
    const std::string figure = counts                           ? "points reached"
                               : rows.front().contains("front") ? "mean hypervolume ratio"
                                                                : "mean gap %";
    std::vector<Curve> curves{{"Paretour", {}}};
    if (!settings.peer.empty()) {
        curves.push_back({settings.peer.filename().string(), {}});
    }
    const auto runs = static_cast<double>(settings.seeds.size() * (counts ? 1 : rows.size()));
    for (const double time : settings.times) {
        for (Curve& curve : curves) {
            curve.points.emplace_back(time, 0);
        }
        for (const int seed : settings.seeds) {
            for (const Row& row : rows) {
                const std::vector<double> figures = runRow(settings, row, time, seed);
                std::cout << fmt::format("{}\t{} s\tseed {}\t{:.3f}\n", row.at("instance"), time,
                                         seed, fmt::join(figures, "\t"))
                          << std::flush;
                for (std::size_t solver = 0; solver < figures.size(); ++solver) {
                    curves[solver].points.back().second += figures[solver] / runs;
                }
            }
        }
        for (const Curve& curve : curves) {
            std::cout << fmt::format("{}, {} s, {}: {} {:.4f}\n", settings.panel.stem().string(),
                                     time, curve.name, figure, curve.points.back().second);
        }
    }
    if (!settings.plot.empty()) {
        writeFile(settings.plot, plotAgainstTime(curves, figure));
    }
}

} // namespace paretour::bench
