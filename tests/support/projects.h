#pragma once

#include "solver/project/project.h"
#include "tests/support/instances.h"

namespace paretour::test {

inline constexpr std::array costAndLongest{Objective::Cost, Objective::Longest};

/// A plan that has only figures.
inline SharedPlan withValues(double cost, double longest, double range = 0) {
    EvaluatedPlan plan;
    plan.evaluation.values[static_cast<int>(Objective::Cost)] = cost;
    plan.evaluation.values[static_cast<int>(Objective::Longest)] = longest;
    plan.evaluation.values[static_cast<int>(Objective::Range)] = range;
    return std::make_shared<const EvaluatedPlan>(plan);
}

inline Project solved(const Instance& instance, std::int64_t iterations,
                      std::vector<Objective> objectives = {Objective::Cost, Objective::Longest}) {
    const SearchSettings settings{std::move(objectives), {}, "auto", {}, 1, iterations, 2};
    return projectOf(std::make_shared<Instance>(instance), settings, solve(instance, settings));
}

/// Short routes, with no rule but the capacity.
inline Instance withShortRoutes(int stops) {
    Random random(7);
    Instance instance = randomInstance(stops, 0, random);
    instance.workload = Workload::Length;
    instance.fleet[0].capacity = 45;
    return instance;
}

} // namespace paretour::test
