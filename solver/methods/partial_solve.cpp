#include "solver/methods/partial_solve.h"

#include "solver/methods/method.h"
#include "solver/methods/method_run.h"
#include "solver/methods/shortage.h"
#include "solver/model/locks.h"
#include "solver/model/subproblem.h"
#include "solver/pareto/extent.h"
#include "solver/pareto/ranking.h"
#include "solver/rules/feasibility.h"
#include "solver/rules/unserved.h"

namespace paretour {
namespace {

/// These are shares of the budget that is left when the fleet turns out to be too small.
constexpr double packingShare = 0.45;
constexpr double remedyShare = 0.15;

using Search = std::function<SearchResult(const Instance&, const SearchControl&)>;

/// Searches a subproblem, and translates all reported and returned plans to the whole instance.
SearchResult searchPart(const Instance& whole, const Subproblem& part, const SearchControl& control,
                        const Search& search) {
    std::map<SharedPlan, SharedPlan> translated;
    const auto toWhole = [&](SearchResult result) {
        std::map<SharedPlan, SharedPlan> current;
        for (std::vector<SharedPlan>* plans : {&result.front, &result.others}) {
            for (SharedPlan& plan : *plans) {
                const auto known = translated.find(plan);
                SharedPlan& entry = current[plan];
                entry = known != translated.end()
                            ? known->second
                            : evaluated(whole, control.baseline, part.toWhole(plan->plan));
                plan = entry;
            }
        }
        for (WeightedPlan& weighted : result.weighted) {
            weighted.plan = current.at(weighted.plan);
        }
        translated = std::move(current);
        return result;
    };
    SearchControl inner{control.stop, {}, control.start};
    if (control.baseline) {
        inner.baseline =
            std::make_shared<const Baseline>(part.instance(), control.baseline->source());
    }
    if (control.from) {
        inner.from = part.within(*control.from);
    }
    if (control.onProgress) {
        inner.onProgress = [&](const SearchResult& found) { control.onProgress(toWhole(found)); };
    }
    for (const SharedPlan& plan : control.known) {
        if (std::optional<Plan> own = part.toPart(plan->plan)) {
            inner.known.push_back(evaluated(part.instance(), inner.baseline, std::move(*own)));
        }
    }
    return toWhole(search(part.instance(), inner));
}

/// The search may have made room for unserved stops. If any plan can now take more stops, the
/// result is replaced by the filled plans that serve the most.
void keepTheFullest(const ProblemData& data, const SearchSettings& settings,
                    const SharedBaseline& baseline, SearchResult& result) {
    const int before = result.front.front()->evaluation.unserved;
    std::vector<SharedPlan> fuller;
    for (const std::vector<SharedPlan>* plans : {&result.front, &result.others}) {
        for (const SharedPlan& plan : *plans) {
            if (Plan filled = filledUp(data, plan->plan); filled != plan->plan) {
                fuller.push_back(
                    numberedAndEvaluated(data.instance(), baseline, std::move(filled)));
            }
        }
    }
    int fewest = before;
    for (const SharedPlan& plan : fuller) {
        fewest =
            plan->evaluation.keepsLimits() ? std::min(fewest, plan->evaluation.unserved) : fewest;
    }
    if (fewest == before) {
        return;
    }
    std::erase_if(fuller,
                  [&](const SharedPlan& plan) { return !plan->evaluation.servesAllBut(fewest); });
    Archive archive(static_cast<int>(settings.objectives.size()), maxFrontSize, false);
    for (const SharedPlan& plan : fuller) {
        archive.add(scoresOf(plan->evaluation, settings.objectives),
                    plan->evaluation[Objective::Cost], {plan, &plan->plan});
    }
    result.front.clear();
    result.others.clear();
    result.weighted.clear();
    for (int index = 0; index < archive.size(); ++index) {
        result.front.push_back(
            numberedAndEvaluated(data.instance(), baseline, *archive.plan(index)));
    }
    if (result.bestForWeights) {
        result.bestForWeights = bestForWeights(archive.scores(), settings.weights);
    }
}

/// Returns the settings with their time or iterations reduced by what is already spent.
SearchSettings restOf(SearchSettings settings, const SearchControl& control,
                      std::int64_t iterationsDone) {
    settings.seconds = std::max(1e-3, settings.seconds - secondsSince(control.start));
    if (settings.iterations) {
        settings.iterations = std::max<std::int64_t>(1, *settings.iterations - iterationsDone);
    }
    return settings;
}

/// Chooses the stops to serve, and finds the front for those.
SearchResult solveMost(const Instance& instance, const SearchSettings& settings,
                       const SearchControl& control, const SearchResult& attempt) {
    const SearchSettings rest = restOf(settings, control, attempt.iterations);
    Budget budget(Clock::now(), rest.seconds, rest.iterations, attempt.threads, control.stop);
    const ProblemData data(instance, attempt.threads);
    const auto sinceStart = [&](SearchResult found) {
        const double earlier = secondsSince(control.start) - found.seconds;
        for (Milestone& milestone : found.history) {
            milestone.seconds += earlier;
        }
        found.seconds += earlier;
        found.iterations += attempt.iterations + budget.iterations();
        found.progress =
            std::min(1.0, settings.iterations ? static_cast<double>(found.iterations) /
                                                    static_cast<double>(*settings.iterations)
                                              : found.seconds / settings.seconds);
        return found;
    };
    const auto report = [&](const SearchResult& found) {
        if (control.onProgress) {
            control.onProgress(sinceStart(found));
        }
    };
    const Plan most = serveMost(data, budget, packingShare, settings.seed, [&] { report({}); });
    if (most.vehiclesUsed() == 0) {
        return attempt;
    }
    const bool servesAll = evaluate(instance, most).unserved == 0;
    const std::string remedy =
        servesAll ? "" : remedyFor(data, most, budget, packingShare + remedyShare, settings.seed);

    const Subproblem part = Subproblem::servedBy(instance, most);
    const SearchSettings last = restOf(settings, control, attempt.iterations + budget.iterations());
    SearchResult result = sinceStart(
        searchPart(instance, part, {control.stop, report, Clock::now(), {}, control.baseline},
                   [&](const Instance& served, const SearchControl& inner) {
                       return runMethod(served, last, inner, part.toPart(most));
                   }));
    if (!servesAll && !result.front.empty()) {
        keepTheFullest(data, settings, control.baseline, result);
        result.complete = false;
        result.remedy = result.front.front()->evaluation.unserved > 0 ? remedy : "";
    }
    return result;
}

/// Solves an instance in which every stop could be served if there were enough vehicles.
SearchResult solvePossible(const Instance& instance, const SearchSettings& settings,
                           const SearchControl& control) {
    const SearchResult attempt = runMethod(instance, settings, control);
    // A published method's failure is reported as it is, unless no complete plan can exist.
    const bool isShort = !attempt.obstacle.empty() && unmeetableLocks(instance, false).empty() &&
                         instance.vehicleLimit() > 0 &&
                         (settings.algorithm == methods().front().name || provenObstacle(instance));
    return isShort ? solveMost(instance, settings, control, attempt) : attempt;
}

} // namespace

SearchResult solveAllOrMost(const Instance& instance, const SearchSettings& settings,
                            const SearchControl& control) {
    const Search search = [&](const Instance& some, const SearchControl& inner) {
        return solvePossible(some, settings, inner);
    };
    const auto shortfallOf = [](const SharedPlan& plan) {
        return plan->isSound() ? plan->evaluation.unserved : unlimitedCount;
    };
    if (const auto fullest = std::ranges::min_element(control.known, {}, shortfallOf);
        fullest != control.known.end() && shortfallOf(*fullest) > 0 &&
        shortfallOf(*fullest) < instance.stopCount()) {
        return searchPart(instance, Subproblem::servedBy(instance, (*fullest)->plan), control,
                          search);
    }
    const std::vector<Unserved> impossible = impossibleStops(instance);
    if (impossible.empty() || std::ssize(impossible) == instance.stopCount()) {
        return search(instance, control);
    }
    std::vector<bool> possible(instance.nodes.size(), true);
    for (const Unserved& unserved : impossible) {
        possible[unserved.stop] = false;
        if (lockOn(instance, unserved.stop) != nullptr) {
            SearchResult none;
            none.obstacle = "a lock cannot be met by " + describe(instance, unserved);
            return none;
        }
    }
    SearchResult result = searchPart(instance, Subproblem(instance, possible), control, search);
    if (!result.remedy.empty()) {
        result.remedy += impossible.size() == 1 ? " but the stop that no vehicle can serve"
                                                : " but the stops that no vehicle can serve";
    }
    return result;
}

} // namespace paretour
