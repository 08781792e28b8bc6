#include "tests/bench/versus.h"

#include "tests/bench/panel_file.h"
#include "tests/bench/process.h"

#include <fmt/format.h>

#include <iostream>

namespace paretour::bench {

void runVersus(const VersusSettings& settings) {
    // The last but one counts the runs with the largest hypervolume.
    using Sums = std::array<double, 7>;
    std::vector<Sums> sums(settings.variants.size());
    const std::vector<PanelRow> rows = readPanel(settings.panel, settings.data);
    const auto runs = static_cast<double>(rows.size() * settings.seeds.size());
    for (const PanelRow& row : rows) {
        for (const int seed : settings.seeds) {
            std::vector<ComparedRun> contenders;
            std::vector<Run> made;
            for (const std::string& variant : settings.variants) {
                const Project project =
                    solveByCommandLine(row.instance, fmt::format("{} {} {} --seed {}", row.options,
                                                                 settings.common, variant, seed));
                made.push_back(project.runs.front());
                contenders.push_back(project.comparedRunOf(made.back(), project.objectives()));
            }
            const std::vector<RunIndicators> indicators =
                compare(contenders, static_cast<int>(made[0].settings.objectives.size()))
                    .indicators;
            const double best =
                std::ranges::max(indicators, {}, &RunIndicators::hypervolume).hypervolume;
            std::cout << fmt::format("{}\tseed {}", row.instance.stem().string(), seed);
            for (std::size_t index = 0; index < sums.size(); ++index) {
                const RunIndicators& own = indicators[index];
                const Sums figures{1.0 * own.points,
                                   own.coverage,
                                   own.dominated,
                                   own.hypervolume,
                                   own.multiplicativeEpsilon,
                                   own.hypervolume == best ? runs : 0,
                                   static_cast<double>(made[index].iterations) /
                                       made[index].seconds};
                std::ranges::transform(
                    sums[index], figures, sums[index].begin(),
                    [&](double sum, double figure) { return sum + figure / runs; });
                std::cout << fmt::format("\t{:.3f}", own.hypervolume);
            }
            std::cout << '\n' << std::flush;
        }
    }
    std::cout << "points\tcoverage\tdominated\thypervolume\tepsilon\twins\titerations/s\tvariant\n";
    for (std::size_t index = 0; index < sums.size(); ++index) {
        std::cout << fmt::format("{:.3f}\t{}\n", fmt::join(sums[index], "\t"),
                                 settings.variants[index]);
    }
}

} // namespace paretour::bench
