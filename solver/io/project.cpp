#include "solver/io/project.h"

#include <fmt/format.h>

namespace paretour {

const ProjectPlan* Project::find(std::string_view id) const {
    const auto found = std::ranges::find(plans, id, &ProjectPlan::id);
    return found == plans.end() ? nullptr : &*found;
}

void Project::keep(const SharedPlan& plan) {
    if (std::ranges::count(plans, plan, &ProjectPlan::shared) == 0) {
        plans.push_back({fmt::format("P{}", plans.size() + 1), plan, false, runs.back().id});
    }
}

std::vector<Objective> Project::objectives() const {
    return runs.empty() ? SearchSettings().objectives : runs.back().settings.objectives;
}

std::vector<Objective> Project::shownObjectives() const {
    std::vector<Objective> shown = objectives();
    for (const Objective basic : {Objective::Cost, Objective::Vehicles}) {
        if (std::ranges::count(shown, basic) == 0) {
            shown.push_back(basic);
        }
    }
    return shown;
}

std::vector<double> Project::valuesOf(Objective objective) const {
    std::vector<double> values;
    values.reserve(plans.size());
    for (const ProjectPlan& plan : plans) {
        values.push_back(plan.evaluation()[objective]);
    }
    return values;
}

bool Project::isBestForWeights(const ProjectPlan& plan) const {
    return !runs.empty() && runs.back().bestForWeights == plan.id;
}

Project projectOf(std::shared_ptr<const Instance> instance, const SearchSettings& settings,
                  const SearchResult& result) {
    Project project{std::move(instance), {}, {}, {}};
    Run run{"R1", settings, result.seconds, result.iterations, result.stopped, result.complete, {}};
    run.settings.threads = result.threads;
    for (const SharedPlan& plan : result.front) {
        project.plans.push_back({fmt::format("P{}", project.plans.size() + 1), plan, true, run.id});
    }
    if (result.bestForWeights) {
        run.bestForWeights = project.plans[*result.bestForWeights].id;
        project.shortlist = {run.bestForWeights};
    }
    project.runs = {run};
    return project;
}

} // namespace paretour
