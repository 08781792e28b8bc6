#include "solver/methods/solve.h"

#include "solver/methods/method.h"
#include "solver/model/errors.h"
#include "solver/model/feasibility.h"
#include "solver/pareto/extent.h"

#include <fmt/format.h>

#include <set>
#include <thread>

#ifdef __linux__
#include <sched.h>
#endif

namespace paretour {
namespace {

constexpr double reportInterval = 0.1;

/// Large instances keep fewer plans, so that memory, saving and drawing stay bounded.
int archiveCapacity(const Instance& instance) {
    constexpr int stopsInAllPlans = 1'000'000;
    return std::min(maxFrontSize, stopsInAllPlans / instance.stopCount());
}

/// Turns the archive into snapshots, evaluating each plan only the first time it is seen.
class Snapshots {
public:
    SearchResult take(const SearchContext& context) {
        const std::vector<Objective>& objectives = context.settings.objectives;
        std::map<std::shared_ptr<const Plan>, SharedPlan> current;
        SearchResult result;
        for (int index = 0; index < context.archive.size(); ++index) {
            const auto& found = context.archive.plan(index);
            const auto known = known_.find(found);
            const SharedPlan plan =
                known != known_.end() ? known->second : evaluated(context.instance, tidy(*found));
            current.emplace(found, plan);
            if (plan->evaluation.feasible()) {
                result.front.push_back(plan);
            }
        }
        known_ = std::move(current);

        if (!context.settings.weights.empty() && !result.front.empty()) {
            std::vector<Scores> scores;
            scores.reserve(result.front.size());
            for (const SharedPlan& plan : result.front) {
                scores.push_back(scoresOf(plan->evaluation, objectives));
            }
            result.bestForWeights = bestForWeights(scores, context.settings.weights);
        }
        result.progress = std::min(1.0, context.budget.spent());
        result.seconds = context.budget.elapsed();
        result.iterations = context.budget.iterations();
        result.threads = context.budget.threads();
        return result;
    }

private:
    /// Routes of one vehicle type stand together, in an order that the search has no part in.
    static Plan tidy(Plan plan) {
        std::ranges::sort(plan.routes);
        return plan;
    }

    std::map<std::shared_ptr<const Plan>, SharedPlan> known_;
};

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

void checkSettings(const SearchSettings& settings) {
    const std::vector<Objective>& objectives = settings.objectives;
    if (objectives.empty() || objectives.size() > maxObjectives) {
        throw UsageError(fmt::format("choose 1 to {} objectives", maxObjectives));
    }
    if (std::set(objectives.begin(), objectives.end()).size() < objectives.size()) {
        throw UsageError("an objective is chosen twice");
    }
    checkWeights(settings);
    if (settings.iterations ? *settings.iterations < 1 : !(settings.seconds > 0)) {
        throw UsageError("the time or the number of iterations must be above 0");
    }
    if (settings.threads < 0 || settings.threads > maxThreads) {
        throw UsageError(fmt::format("use 1 to {} threads", maxThreads));
    }
    std::ignore = ParameterValues(methodNamed(settings.algorithm).parameters, settings.parameters);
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
    checkSettings(settings);
    const Method& method = methodNamed(settings.algorithm);
    const int threads = settings.threads > 0 ? settings.threads : coreCount();
    SearchContext context{
        instance,
        settings,
        ParameterValues(method.parameters, settings.parameters),
        Budget(control.start, settings.seconds, settings.iterations, threads, control.stop),
        Archive(static_cast<int>(settings.objectives.size()), archiveCapacity(instance),
                instance.fewestVehiclesFirst),
        {}};

    Snapshots snapshots;
    Clock::time_point lastReport = Clock::now();
    bool reportedPlan = false;
    context.report = [&] {
        const bool firstPlan = !reportedPlan && !context.archive.empty();
        if (control.onProgress && (firstPlan || secondsSince(lastReport) >= reportInterval)) {
            control.onProgress(snapshots.take(context));
            reportedPlan = !context.archive.empty();
            lastReport = Clock::now();
        }
    };

    const std::optional<std::string> obstacle = provenObstacle(instance);
    if (!obstacle) {
        method.run(context);
    }
    context.archive.thin();
    SearchResult result = snapshots.take(context);
    result.complete = context.frontIsComplete;
    result.stopped = control.stop.stop_requested() && !result.complete;
    if (result.front.empty()) {
        result.obstacle = obstacle         ? *obstacle
                          : result.stopped ? "the search was stopped before it found one"
                                           : likelyObstacle(instance);
    }
    return result;
}

} // namespace paretour
