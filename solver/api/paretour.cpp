#include "solver/api/paretour.h"

#include "solver/io/exports/export.h"
#include "solver/io/plan_formats.h"
#include "solver/project/input.h"
#include "solver/project/project_json.h"

#include <fmt/format.h>

namespace paretour {

Instance loadInstance(const std::filesystem::path& path, std::vector<std::string>& notices) {
    Input input = readInput(path);
    std::ranges::move(input.notices, std::back_inserter(notices));
    for (const std::string& warning : warningsOf(input.project)) {
        notices.push_back("warning: " + warning);
    }
    return *input.project.instance;
}

std::vector<Plan> loadPlans(const std::filesystem::path& path, const Instance& instance,
                            std::vector<std::string>& notices) {
    std::vector<Plan> plans;
    for (ImportedPlan& imported : readPlans(path, instance, notices)) {
        plans.push_back(std::move(imported.plan));
    }
    return plans;
}

void saveRun(const Instance& instance, const SearchSettings& settings, const SearchResult& result,
             const std::filesystem::path& path) {
    saveProject(projectOf(std::make_shared<const Instance>(instance), settings, result), path);
}

std::vector<std::filesystem::path> savePlans(const Instance& instance,
                                             std::span<const SharedPlan> plans,
                                             const std::filesystem::path& path) {
    if (plans.empty()) {
        throw UsageError("there are no plans to export");
    }
    std::vector<LabelledPlan> numbered;
    for (const SharedPlan& plan : plans) {
        numbered.push_back({fmt::format("P{}", numbered.size() + 1), plan});
    }
    return exportPlans(instance, numbered, path);
}

Matrix distancesBetween(const Instance& instance, std::span<const SharedPlan> plans) {
    std::vector<const Plan*> routes;
    for (const SharedPlan& plan : plans) {
        routes.push_back(&plan->plan);
    }
    return weighted(PlanDistance(instance).matrix(routes, Matching::Best), {});
}

} // namespace paretour
