#include "solver/decision/typical_plans.h"

#include "solver/pareto/extent.h"

#include <set>

namespace paretour {

std::vector<SharedPlan> typicalPlans(std::span<const SharedPlan> front,
                                     std::span<const Objective> objectives,
                                     const SharedPlan& favourite) {
    if (front.empty()) {
        return {};
    }
    std::vector<Scores> scores;
    for (const SharedPlan& plan : front) {
        scores.push_back(scoresOf(plan->evaluation, objectives));
    }
    std::set<SharedPlan> chosen{
        favourite ? favourite : front[bestForWeights(scores, std::vector(objectives.size(), 1.0))]};
    for (std::size_t k = 0; k < objectives.size(); ++k) {
        std::vector<double> weights(objectives.size());
        weights[k] = 1;
        chosen.insert(front[bestForWeights(scores, weights)]);
    }
    std::vector<SharedPlan> plans;
    std::ranges::copy_if(front, std::back_inserter(plans),
                         [&](const SharedPlan& plan) { return chosen.contains(plan); });
    return plans;
}

} // namespace paretour
