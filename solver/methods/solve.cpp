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
    explicit Snapshots(std::set<std::shared_ptr<const Plan>> leftOut)
        : leftOut_(std::move(leftOut)) {}

    SearchResult take(const SearchContext& context) {
        const std::vector<Objective>& objectives = context.settings.objectives;
        std::map<std::shared_ptr<const Plan>, SharedPlan> current;
        SearchResult result;
        for (int index = 0; index < context.archive.size(); ++index) {
            const auto& found = context.archive.plan(index);
            if (leftOut_.contains(found)) {
                continue;
            }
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
        result.history = history_;
        addGoodPlans(context, result);
        return result;
    }

    /// At ever longer intervals, so that a long run has few more of them than a short one.
    void noteMilestone(const SearchContext& context) {
        constexpr double growth = 1.6;
        constexpr int mostPoints = 100;
        const double seconds = context.budget.elapsed();
        if (context.archive.empty() ||
            (!history_.empty() && seconds < growth * history_.back().seconds)) {
            return;
        }
        Milestone& milestone = history_.emplace_back(Milestone{seconds, {}});
        for (const int index : spreadEvenly(context.archive.scores(), mostPoints)) {
            milestone.points.push_back(context.archive.scores()[index]);
        }
    }

private:
    /// Routes of one vehicle type stand together, in an order that the search has no part in.
    static Plan tidy(Plan plan) {
        std::ranges::sort(plan.routes);
        return plan;
    }

    static void addGoodPlans(const SearchContext& context, SearchResult& result) {
        for (const std::shared_ptr<const Plan>& found : context.goodPlans) {
            const Plan plan = tidy(*found);
            const auto isSame = [&](const SharedPlan& other) { return other->plan == plan; };
            if (std::ranges::none_of(result.front, isSame) &&
                std::ranges::none_of(result.others, isSame)) {
                result.others.push_back(evaluated(context.instance, plan));
            }
        }
    }

    std::set<std::shared_ptr<const Plan>> leftOut_;
    std::map<std::shared_ptr<const Plan>, SharedPlan> known_;
    std::vector<Milestone> history_;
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
    checkSettings(settings, instance);
    const Method& method = methodNamed(settings.algorithm);
    const int threads = settings.threads > 0 ? settings.threads : coreCount();
    SearchContext context{
        instance,
        settings,
        ParameterValues(method.parameters, settings.parameters),
        Budget(control.start, settings.seconds, settings.iterations, threads, control.stop),
        Archive(static_cast<int>(settings.objectives.size()), archiveCapacity(instance),
                instance.fewestVehiclesFirst),
        Pool(instance, settings.objectives),
        {},
        false,
        {}};

    std::set<std::shared_ptr<const Plan>> known;
    for (const SharedPlan& plan : control.known) {
        if (const std::shared_ptr<const Plan> routes(plan, &plan->plan);
            plan->evaluation.feasible()) {
            context.archive.add(scoresOf(plan->evaluation, settings.objectives),
                                plan->evaluation[Objective::Cost], routes);
            known.insert(routes);
        }
    }
    Snapshots snapshots(std::move(known));
    Clock::time_point lastReport = Clock::now();
    bool reportedPlan = false;
    context.report = [&] {
        snapshots.noteMilestone(context);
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
    std::ranges::copy(context.pool.beside(context.archive), std::back_inserter(context.goodPlans));
    SearchResult result = snapshots.take(context);
    result.complete = context.frontIsComplete;
    result.stopped = control.stop.stop_requested() && !result.complete;
    if (context.archive.empty()) {
        result.obstacle = obstacle         ? *obstacle
                          : result.stopped ? "the search was stopped before it found one"
                                           : likelyObstacle(instance);
    }
    return result;
}

} // namespace paretour
