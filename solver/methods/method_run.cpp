#include "solver/methods/method_run.h"

#include "solver/methods/method.h"
#include "solver/pareto/extent.h"
#include "solver/rules/feasibility.h"

#include <set>
#include <system_error>

namespace paretour {
namespace {

constexpr double reportInterval = 0.1;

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
                known != known_.end()
                    ? known->second
                    : numberedAndEvaluated(context.instance, context.baseline, *found);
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
        addExtraPlans(context, result);
        return result;
    }

    /// Records the front at geometrically growing intervals, so that a long run's history is short.
    void noteMilestone(const SearchContext& context) {
        constexpr double growth = 1.6;
        constexpr int mostPoints = 100;
        const double seconds = context.budget.elapsed();
        if (context.archive.empty() ||
            (!history_.empty() && seconds < growth * history_.back().seconds)) {
            return;
        }
        Milestone milestone{seconds, {}};
        for (const int index : spreadEvenly(context.archive.scores(), mostPoints)) {
            milestone.points.push_back(context.archive.scores()[index]);
        }
        history_.push_back(std::move(milestone));
    }

private:
    static void addExtraPlans(const SearchContext& context, SearchResult& result) {
        for (const ExtraPlan& good : context.extraPlans) {
            SharedPlan plan = numberedAndEvaluated(context.instance, context.baseline, *good.plan);
            const auto findIn = [&](const std::vector<SharedPlan>& plans) {
                const auto same = std::ranges::find(plans, plan->plan, &EvaluatedPlan::plan);
                plan = same != plans.end() ? *same : plan;
                return same != plans.end();
            };
            if (!findIn(result.front) && !findIn(result.others)) {
                result.others.push_back(plan);
            }
            if (!good.weights.empty()) {
                result.weighted.push_back({good.weights, plan, good.isUnderThreshold});
            }
        }
        result.threshold = context.threshold;
    }

    std::set<std::shared_ptr<const Plan>> leftOut_;
    std::map<std::shared_ptr<const Plan>, SharedPlan> known_;
    std::vector<Milestone> history_;
};

/// Runs the method, and returns false if memory ran out, including for a new thread's stack.
bool runsToItsEnd(const Method& method, SearchContext& context) {
    try {
        method.run(context);
        return true;
    } catch (const std::bad_alloc&) {
        return false;
    } catch (const std::system_error& error) {
        if (error.code() != std::errc::resource_unavailable_try_again) {
            throw;
        }
        return false;
    }
}

/// Restores an intact archive after memory ran out, which may have left the context half updated.
void fallBackTo(Archive whole, SearchContext& context) {
    if (whole.empty()) {
        throw std::bad_alloc();
    }
    context.archive = std::move(whole);
    context.pool = NearFrontPool(context.instance, context.settings.objectives);
}

} // namespace

int archiveCapacity(const Instance& instance) {
    constexpr int stopsInAllPlans = 1'000'000;
    return std::min(maxFrontSize, stopsInAllPlans / instance.stopCount());
}

SearchResult runMethod(const Instance& instance, const SearchSettings& settings,
                       const SearchControl& control, const std::optional<Plan>& start) {
    const Method& method = methodNamed(settings.algorithm);
    const int threads = settings.threads > 0 ? settings.threads : coreCount();
    SearchContext context{
        instance,
        settings,
        ParameterValues(method.parameters, settings.parameters),
        Budget(control.start, settings.seconds, settings.iterations, threads, control.stop),
        Archive(static_cast<int>(settings.objectives.size()), archiveCapacity(instance),
                instance.fewestVehiclesFirst),
        NearFrontPool(instance, settings.objectives),
        {},
        false,
        {},
        control.baseline,
        control.from};

    std::set<std::shared_ptr<const Plan>> known;
    for (const SharedPlan& plan : control.known) {
        if (plan->evaluation.feasible()) {
            Plan used = plan->plan;
            std::erase_if(used.routes, [](const Route& route) { return route.stops.empty(); });
            const auto routes = std::make_shared<const Plan>(std::move(used));
            context.archive.add(scoresOf(plan->evaluation, settings.objectives),
                                plan->evaluation[Objective::Cost], routes);
            known.insert(routes);
        }
    }
    if (start) {
        context.offer(*start);
    }
    Snapshots snapshots(std::move(known));
    Clock::time_point lastReport = Clock::now();
    Archive reported = context.archive;
    bool reportedPlan = false;
    context.report = [&] {
        snapshots.noteMilestone(context);
        const bool firstPlan = !reportedPlan && !context.archive.empty();
        if (firstPlan || secondsSince(lastReport) >= reportInterval) {
            reported = Archive(context.archive); // A failed copy leaves `reported` intact.
            if (control.onProgress) {
                control.onProgress(snapshots.take(context));
            }
            reportedPlan = !context.archive.empty();
            lastReport = Clock::now();
        }
    };

    const std::optional<std::string> obstacle = start ? std::nullopt : provenObstacle(instance);
    const bool outOfMemory = !obstacle && !runsToItsEnd(method, context);
    if (outOfMemory) {
        fallBackTo(std::move(reported), context);
    }
    context.archive.thin();
    for (const std::shared_ptr<const Plan>& plan : context.pool.beside(context.archive)) {
        context.extraPlans.push_back({plan});
    }
    SearchResult result = snapshots.take(context);
    result.outOfMemory = outOfMemory;
    result.complete = context.frontIsComplete && !outOfMemory;
    result.stopped = (control.stop.stop_requested() || outOfMemory) && !result.complete;
    if (context.archive.empty()) {
        result.obstacle = obstacle         ? *obstacle
                          : result.stopped ? "the search was stopped before it found one"
                                           : likelyObstacle(instance);
    }
    return result;
}

} // namespace paretour
