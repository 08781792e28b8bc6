#include "solver/project/sweep_summary.h"

#include "solver/project/project_merge.h"

#include <fmt/format.h>

#include <numeric>

namespace paretour {
namespace {

using ProjectGroup = std::vector<const Project*>;

/// Groups the projects by problem. If the change is compared, different baselines count as
/// different problems.
std::vector<ProjectGroup> byProblem(std::span<const Project> projects, bool comparesChange) {
    std::vector<ProjectGroup> groups;
    for (const Project& project : projects) {
        const auto own = std::ranges::find_if(groups, [&](const ProjectGroup& group) {
            const Project& first = *group.front();
            return (first.instance == project.instance ||
                    isSameProblem(*first.instance, *project.instance)) &&
                   (!comparesChange || haveSameBaseline(first, project));
        });
        (own == groups.end() ? groups.emplace_back() : *own).push_back(&project);
    }
    std::ranges::stable_sort(
        groups, {}, [](const ProjectGroup& group) { return group.front()->instance->name; });
    return groups;
}

struct MeasuredRun {
    const Run* run;
    const ComparedRun* compared;
    const RunIndicators* indicators;
};

SweepRow rowOf(const std::string& instance, const SearchSettings& settings,
               std::span<const MeasuredRun> runs, std::size_t objectives) {
    const auto over = [&](const auto& parseCell) {
        std::vector<double> values;
        std::ranges::transform(runs, std::back_inserter(values), parseCell);
        return statisticsOf(std::move(values));
    };
    SweepRow row{
        instance,
        settings,
        {},
        0,
        over([](const MeasuredRun& measured) { return measured.run->seconds; }),
        over([](const MeasuredRun& measured) { return measured.indicators->points; }),
        over([](const MeasuredRun& measured) { return measured.indicators->hypervolume; }),
        over(
            [](const MeasuredRun& measured) { return measured.indicators->multiplicativeEpsilon; }),
        over([](const MeasuredRun& measured) { return measured.indicators->additiveEpsilon; }),
        {}};
    for (std::size_t k = 0; k < objectives; ++k) {
        row.best.push_back(over([k](const MeasuredRun& measured) {
            double least = unlimited;
            for (const Scores& point : measured.compared->points) {
                least = std::min(least, point[k]);
            }
            return least;
        }));
    }
    for (const MeasuredRun& measured : runs) {
        row.seeds.push_back(measured.run->settings.seed);
        row.interrupted += measured.run->stopped ? 1 : 0;
    }
    std::ranges::sort(row.seeds);
    return row;
}

void addRows(const std::string& instance, const ProjectGroup& group,
             std::span<const Objective> objectives, std::vector<SweepRow>& rows) {
    const FrontEligibility eligibility =
        std::ranges::min(group | std::views::transform(&Project::frontEligibility));
    std::vector<const Run*> runs;
    std::vector<ComparedRun> comparedRuns;
    for (const Project* project : group) {
        for (const Run& run : project->runs) {
            const auto isCopy = [&](const Run* other) {
                return other->settings == run.settings && other->seconds == run.seconds &&
                       other->iterations == run.iterations;
            };
            if (std::ranges::none_of(runs, isCopy)) {
                runs.push_back(&run);
                comparedRuns.push_back(project->comparedRunOf(run, objectives, eligibility));
                comparedRuns.back().history.clear();
            }
        }
    }
    const Comparison comparison = compare(comparedRuns, static_cast<int>(objectives.size()));
    std::map<std::pair<std::string, SearchSettings>, std::vector<MeasuredRun>> methods;
    for (std::size_t index = 0; index < runs.size(); ++index) {
        SearchSettings settings = runs[index]->settings;
        settings.seed = SearchSettings().seed;
        methods[{settings.algorithm, settings}].push_back(
            {runs[index], &comparedRuns[index], &comparison.indicators[index]});
    }
    for (const auto& [method, ofMethod] : methods) {
        rows.push_back(rowOf(instance, method.second, ofMethod, objectives.size()));
    }
}

} // namespace

SampleStatistics statisticsOf(std::vector<double> values) {
    std::erase(values, unlimited);
    if (values.empty()) {
        return {};
    }
    // Sorted, so that the sums do not depend on the order of the files.
    std::ranges::sort(values);
    const auto count = static_cast<double>(values.size());
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
    double squares = 0;
    for (const double value : values) {
        squares += (value - mean) * (value - mean);
    }
    return {mean, count > 1 ? std::sqrt(squares / (count - 1)) : unlimited, values.front(),
            values.back()};
}

std::vector<SweepRow> summariseSweep(std::span<const Project> projects,
                                     std::span<const Objective> objectives) {
    std::vector<SweepRow> rows;
    std::map<std::string, int> uses;
    for (const ProjectGroup& group :
         byProblem(projects, std::ranges::count(objectives, Objective::Change) > 0)) {
        const std::string& name = group.front()->instance->name;
        const int use = ++uses[name];
        addRows(use == 1 ? name : fmt::format("{} ({})", name, use), group, objectives, rows);
    }
    return rows;
}

} // namespace paretour
