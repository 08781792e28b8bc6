#include "tests/bench/panel.h"

#include "solver/io/files.h"
#include "solver/io/plan_formats.h"
#include "solver/model/errors.h"
#include "tests/bench/panel_file.h"
#include "tests/bench/plot.h"
#include "tests/bench/process.h"
#include "tests/bench/scoring.h"

#include <fmt/format.h>

#include <iostream>

namespace paretour::bench {
namespace {

namespace fs = std::filesystem;

std::vector<Scores> pointsOf(const Project& project) {
    std::vector<Scores> points;
    points.reserve(project.plans.size());
    for (const ProjectPlan& plan : project.plans) {
        points.push_back(scoresOf(plan.evaluation(), project.objectives()));
    }
    return points;
}

double score(const PanelRow& row, const Project& project) {
    double cheapest = unlimited;
    for (const ProjectPlan& plan : project.plans) {
        if (!plan.evaluation().feasible()) {
            throw std::runtime_error(row.instance.string() + ": a plan is not feasible");
        }
        if (plan.plan().vehiclesUsed() <= row.vehicles) {
            cheapest = std::min(cheapest, plan.evaluation()[Objective::Cost]);
        }
    }
    return row.bestKnown ? 100 * (cheapest / *row.bestKnown - 1)
                         : hypervolumeRatio(pointsOf(project), row.front);
}

/// Paretour's figure, then the peer's if there is one.
std::vector<double> runRow(const PanelSettings& settings, const PanelRow& row, double time,
                           int seed) {
    const std::string instance = row.instance.string();
    const fs::path output = scratchFile();
    Project project = solveByCommandLine(
        instance, fmt::format("--time {} --seed {} --threads {} {} {}", time, seed,
                              settings.threads, row.options, settings.options));
    std::vector figures{score(row, project)};

    if (!settings.peer.empty()) {
        runProgram({settings.peer.string(), instance, output.string(), "-t", fmt::to_string(time),
                    "-seed", fmt::to_string(seed), "-log", "0"});
        Notices notices;
        const Plan plan = readPlans(output, *project.instance, notices).front().plan;
        project.plans = {{"peer", evaluated(*project.instance, plan), true, {}}};
        fs::remove(output);
        fs::remove(output.string() + ".PG.csv");
        figures.push_back(score(row, project));
    }
    std::cout << fmt::format("{}\t{} s\tseed {}\t{:.3f}", row.instance.stem().string(), time, seed,
                             fmt::join(figures, "\t"));
    if (!row.front.empty()) {
        std::cout << fmt::format("\t{} of {} points reached",
                                 pointsReached(pointsOf(project), row.front), row.front.size());
    }
    std::cout << '\n' << std::flush;
    return figures;
}

} // namespace

void runPanel(const PanelSettings& settings) {
    const std::vector<PanelRow> rows = readPanel(settings.panel, settings.data);
    if (!rows.front().bestKnown && rows.front().front.empty()) {
        throw FileError(settings.panel.string(), "it has no published figures; use it with versus");
    }
    const std::string figure = rows.front().bestKnown ? "mean gap %" : "mean hypervolume ratio";
    std::vector<Curve> curves{{"Paretour", {}}};
    if (!settings.peer.empty()) {
        curves.push_back({settings.peer.filename().string(), {}});
    }
    const auto runs = static_cast<double>(settings.seeds.size() * rows.size());
    for (const double time : settings.times) {
        for (Curve& curve : curves) {
            curve.points.emplace_back(time, 0);
        }
        for (const int seed : settings.seeds) {
            for (const PanelRow& row : rows) {
                const std::vector<double> figures = runRow(settings, row, time, seed);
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
