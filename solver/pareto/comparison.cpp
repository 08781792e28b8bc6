#include "solver/pareto/comparison.h"

#include "solver/pareto/indicators.h"
#include "solver/pareto/ranking.h"

#include <algorithm>

namespace paretour {
namespace {

Standing standingOf(const Contender& contender, std::span<const Scores> front,
                    const Yardstick& yardstick) {
    Standing standing;
    standing.points = static_cast<int>(front.size());
    standing.coverage = coverage(front, yardstick.reference());
    for (const Scores& point : front) {
        const auto beatsIt = [&](const Scores& rival) { return dominates(rival, point); };
        standing.dominated += std::ranges::any_of(yardstick.reference(), beatsIt) ? 1 : 0;
    }
    standing.dominated /= std::max(1, standing.points);
    standing.hypervolume = yardstick.hypervolumeShare(front);
    standing.multiplicativeEpsilon = yardstick.multiplicativeEpsilon(front);
    standing.additiveEpsilon = yardstick.additiveEpsilon(front);
    // Thinning can make a milestone look worse than the one before, which the front never was.
    double reached = 0;
    for (const Milestone& milestone : contender.history) {
        reached = std::max(reached, yardstick.hypervolumeShare(milestone.points));
        standing.progress.push_back({milestone.seconds, std::min(reached, standing.hypervolume)});
    }
    standing.progress.push_back({contender.seconds, standing.hypervolume});
    return standing;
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

Comparison compare(std::span<const Contender> contenders, int objectives) {
    std::vector<std::vector<Scores>> fronts;
    std::vector<Scores> all;
    for (const Contender& contender : contenders) {
        std::ranges::copy(fronts.emplace_back(frontOf(contender.points)), std::back_inserter(all));
    }
    Comparison comparison{0, {}, std::vector<Standing>(contenders.size())};
    if (all.empty()) {
        return comparison;
    }
    const Yardstick yardstick(frontOf(all), objectives);
    comparison.mergedPoints = static_cast<int>(yardstick.reference().size());
    comparison.corner = yardstick.corner();
    for (std::size_t index = 0; index < fronts.size(); ++index) {
        comparison.standings[index] = standingOf(contenders[index], fronts[index], yardstick);
    }
    return comparison;
}

std::vector<std::vector<double>> mutualCoverage(std::span<const Contender> contenders) {
    std::vector<std::vector<Scores>> fronts;
    fronts.reserve(contenders.size());
    for (const Contender& contender : contenders) {
        fronts.push_back(frontOf(contender.points));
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
