#include "solver/pareto/comparison.h"

#include "solver/pareto/indicators.h"
#include "solver/pareto/ranking.h"

#include <algorithm>

namespace paretour {
namespace {

RunIndicators indicatorsOf(const ComparedRun& run, std::span<const Scores> front,
                           const ReferenceFront& reference) {
    RunIndicators indicators;
    indicators.points = static_cast<int>(front.size());
    indicators.coverage = coverage(front, reference.points());
    for (const Scores& point : front) {
        const auto beatsIt = [&](const Scores& rival) { return dominates(rival, point); };
        indicators.dominated += std::ranges::any_of(reference.points(), beatsIt) ? 1 : 0;
    }
    indicators.dominated /= std::max(1, indicators.points);
    indicators.hypervolume = reference.hypervolumeShare(front);
    indicators.multiplicativeEpsilon = reference.multiplicativeEpsilon(front);
    indicators.additiveEpsilon = reference.additiveEpsilon(front);
    // Milestones are thinned, so one can look worse than the last. The running maximum hides that.
    double reached = 0;
    for (const Milestone& milestone : run.history) {
        reached = std::max(reached, reference.hypervolumeShare(milestone.points));
        indicators.progress.push_back(
            {milestone.seconds, std::min(reached, indicators.hypervolume)});
    }
    indicators.progress.push_back({run.seconds, indicators.hypervolume});
    return indicators;
}

} // namespace

std::vector<Scores> frontOf(std::span<const Scores> points) {
    std::vector<Scores> front;
    for (const int index : nonDominated(points)) {
        if (std::ranges::none_of(front.rbegin(), front.rend(),
                                 [&](const Scores& kept) { return covers(kept, points[index]); })) {
            front.push_back(points[index]);
        }
    }
    return front;
}

Comparison compare(std::span<const ComparedRun> runs, int objectives) {
    std::vector<std::vector<Scores>> fronts;
    std::vector<Scores> all;
    for (const ComparedRun& run : runs) {
        std::ranges::copy(fronts.emplace_back(frontOf(run.points)), std::back_inserter(all));
    }
    Comparison comparison{0, {}, std::vector<RunIndicators>(runs.size())};
    if (all.empty()) {
        return comparison;
    }
    const ReferenceFront reference(frontOf(all), objectives);
    comparison.mergedPoints = static_cast<int>(reference.points().size());
    comparison.corner = reference.corner();
    for (std::size_t index = 0; index < fronts.size(); ++index) {
        comparison.indicators[index] = indicatorsOf(runs[index], fronts[index], reference);
    }
    return comparison;
}

std::vector<std::vector<double>> mutualCoverage(std::span<const ComparedRun> runs) {
    std::vector<std::vector<Scores>> fronts;
    fronts.reserve(runs.size());
    for (const ComparedRun& run : runs) {
        fronts.push_back(frontOf(run.points));
    }
    std::vector<std::vector<double>> shares(fronts.size());
    for (std::size_t index = 0; index < fronts.size(); ++index) {
        for (const std::vector<Scores>& other : fronts) {
            shares[index].push_back(coverage(fronts[index], other));
        }
    }
    return shares;
}

} // namespace paretour
