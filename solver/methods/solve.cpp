#include "solver/methods/solve.h"

#include "solver/methods/method.h"
#include "solver/methods/partial_solve.h"
#include "solver/model/errors.h"
#include "solver/model/locks.h"

#include <fmt/format.h>

#include <set>
#include <thread>

#ifdef __linux__
#include <sched.h>
#endif

namespace paretour {
namespace {

void checkWeights(const SearchSettings& settings) {
    const std::vector<double>& weights = settings.weights;
    if (weights.empty()) {
        return;
    }
    if (weights.size() != settings.objectives.size()) {
        throw UsageError(fmt::format("give one weight for each of the {} objectives, not {}",
                                     settings.objectives.size(), weights.size()));
    }
    if (std::ranges::min(weights) < 0 || !(std::ranges::max(weights) > 0)) {
        throw UsageError("weights cannot be negative, and one must be above 0");
    }
}

} // namespace

void checkObjectives(std::span<const Objective> objectives) {
    if (objectives.empty() || objectives.size() > maxObjectives) {
        throw UsageError(fmt::format("choose 1 to {} objectives", maxObjectives));
    }
    if (std::set(objectives.begin(), objectives.end()).size() < objectives.size()) {
        throw UsageError("an objective is chosen twice");
    }
}

void checkSettings(const SearchSettings& settings) {
    checkObjectives(settings.objectives);
    checkWeights(settings);
    if (settings.iterations ? *settings.iterations < 1 : !(settings.seconds > 0)) {
        throw UsageError("the time or the number of iterations must be above 0");
    }
    if (settings.threads < 0 || settings.threads > maxThreads) {
        throw UsageError(fmt::format("use 1 to {} threads", maxThreads));
    }
    for (const Span& span : settings.region) {
        if (std::ranges::count(settings.objectives, span.objective) == 0 ||
            !(span.least <= span.most)) {
            throw UsageError("the region to search must lie in the run's objectives");
        }
    }
    const Method& method = methodNamed(settings.algorithm);
    const ParameterValues parameters(method.parameters, settings.parameters);
    if (method.check != nullptr) {
        method.check(parameters);
    }
    for (const Objective objective : settings.objectives) {
        if (const auto refusal = method.refusalOf(objective)) {
            throw UsageError(*refusal);
        }
    }
}

void checkSettings(const SearchSettings& settings, const Instance& instance) {
    checkSettings(settings);
    if (const auto refusal = methodNamed(settings.algorithm).refusalOf(instance)) {
        throw UsageError(*refusal);
    }
}

int coreCount() {
    auto cores = static_cast<int>(std::thread::hardware_concurrency());
#ifdef __linux__
    // A cluster job or a container may own only some of the machine's cores.
    if (cpu_set_t allowed; sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        cores = CPU_COUNT(&allowed);
    }
#endif
    return std::clamp(cores, 1, maxThreads);
}

SearchResult solve(const Instance& instance, const SearchSettings& settings,
                   const SearchControl& control) {
    if (const auto fault = faultOf(instance)) {
        throw UsageError(*fault);
    }
    checkSettings(settings, instance);
    if (!control.baseline && std::ranges::count(settings.objectives, Objective::Change) > 0) {
        throw UsageError("the objective change needs a baseline plan, which only a re-plan has");
    }
    if (control.from && settings.algorithm != methods().front().name) {
        throw UsageError("only the default engine can start from a plan");
    }
    std::vector<std::string> unmet = unmeetableLocks(instance, true);
    SearchResult result =
        unmet.empty() ? solveAllOrMost(instance, settings, control) : SearchResult();
    if (unmet.empty() && !result.obstacle.empty() && !result.stopped) {
        unmet = unmeetableLocks(instance, false);
    }
    if (!unmet.empty()) {
        result.obstacle = fmt::format("{}", fmt::join(unmet, "; "));
    }
    return result;
}

} // namespace paretour
