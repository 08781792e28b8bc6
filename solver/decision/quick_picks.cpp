#include "solver/decision/quick_picks.h"

#include "solver/pareto/extent.h"
#include "solver/pareto/ranking.h"

#include <numeric>

namespace paretour {
namespace {

/// Returns the non-dominated plan for whose scaled values `key` is least.
template <typename Key>
SharedPlan leastBy(std::span<const SharedPlan> plans, Objectives objectives, Key key) {
    const std::vector<Scores> scores = scoresOf(plans, objectives);
    const std::vector<int> front = nonDominated(scores);
    std::vector<Scores> points;
    points.reserve(front.size());
    for (const int index : front) {
        points.push_back(scores[index]);
    }
    const Extent extent(points);
    return plans[std::ranges::min(
        front, {}, [&](int index) { return key(extent.normalised(scores[index])); })];
}

} // namespace

SharedPlan bestIn(std::span<const SharedPlan> plans, Objectives objectives, Objective objective) {
    const SharedPlan best = std::ranges::min(plans, {}, [&](const SharedPlan& plan) {
        return std::pair(plan->evaluation[objective], scoresOf(plan->evaluation, objectives));
    });
    // Take the first plan that ties within the tolerance, so that the pick stays the same when a
    // later run finds the same plan with other rounding errors.
    return *std::ranges::find_if(plans, [&](const SharedPlan& plan) {
        const auto ties = [&](Objective one) {
            return plan->evaluation[one] <= withTolerance(best->evaluation[one]);
        };
        return ties(objective) && std::ranges::all_of(objectives, ties);
    });
}

SharedPlan bestForWeights(std::span<const SharedPlan> plans, Objectives objectives,
                          std::span<const double> weights) {
    return leastBy(plans, objectives, [&](const Scores& scaled) {
        return std::inner_product(weights.begin(), weights.end(), scaled.begin(), 0.0);
    });
}

SharedPlan compromise(std::span<const SharedPlan> plans, Objectives objectives) {
    return leastBy(plans, objectives, [](const Scores& scaled) {
        return std::pair(std::ranges::max(scaled), std::reduce(scaled.begin(), scaled.end()));
    });
}

SharedPlan knee(std::span<const SharedPlan> plans, Objectives objectives) {
    return bestForWeights(plans, objectives, std::vector(objectives.size(), 1.0));
}

std::vector<SharedPlan> typicalPlans(std::span<const SharedPlan> plans, Objectives objectives,
                                     const SharedPlan& favourite) {
    if (plans.empty()) {
        return {};
    }
    std::vector<SharedPlan> chosen{favourite ? favourite : knee(plans, objectives)};
    for (const Objective objective : objectives) {
        if (const SharedPlan best = bestIn(plans, objectives, objective);
            std::ranges::count(chosen, best) == 0) {
            chosen.push_back(best);
        }
    }
    std::ranges::stable_sort(
        chosen, {}, [&](const SharedPlan& plan) { return scoresOf(plan->evaluation, objectives); });
    return chosen;
}

} // namespace paretour
