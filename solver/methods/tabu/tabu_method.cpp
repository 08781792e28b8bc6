#include "solver/methods/method.h"
#include "solver/methods/tabu/tabu_search.h"
#include "solver/methods/tabu/tabu_start.h"
#include "solver/model/errors.h"

#include <numeric>

namespace paretour {
namespace {

using Weights = std::vector<double>;

/// The share of the budget for the first stage, if a second stage follows.
constexpr double firstStageShare = 0.25;

/// Lists weight vectors whose first weight runs from `least` to `most`. The others share the rest.
std::vector<Weights> sweep(std::size_t objectives, double least, double most, double step) {
    if (objectives == 1) {
        return {{1}};
    }
    std::vector<Weights> all;
    for (int count = 0; least + count * step <= most + 1e-9; ++count) {
        const double first = std::min(1.0, least + count * step);
        all.emplace_back(objectives, (1 - first) / static_cast<double>(objectives - 1))[0] = first;
    }
    return all;
}

std::vector<Weights> firstStageOf(const SearchContext& context) {
    Weights weights = context.settings.weights;
    if (weights.empty()) {
        const ParameterValues& parameters = context.parameters;
        return sweep(context.settings.objectives.size(), parameters.number("min-weight"),
                     parameters.number("max-weight"), parameters.number("step"));
    }
    const double total = std::reduce(weights.begin(), weights.end());
    for (double& weight : weights) {
        weight /= total;
    }
    return {weights};
}

/// Searches for each weight vector, and returns the best plan of each that found a feasible one.
std::vector<ExtraPlan> searchEach(ParallelSearchers& searchers, const std::vector<Weights>& all,
                                  int threads, double until) {
    // With fewer weights than threads, each is searched several times.
    const auto count = static_cast<int>(all.size());
    std::vector<TabuOutcome> outcomes(std::max(count, threads));
    searchers.run(
        [&](Searcher& searcher) {
            const TabuScales scales(searcher.data(), searcher.objectives());
            TabuFleet fleet(searcher.data(), searcher.parameters().integer("vehicles"));
            searcher.forOwnJobs(static_cast<int>(outcomes.size()), [&](int job, double end) {
                outcomes[job] = tabuSearch(searcher, fleet, scales, all[job % count], end);
            });
        },
        until);
    for (int job = count; job < std::ssize(outcomes); ++job) {
        outcomes[job % count] =
            std::ranges::min(outcomes[job % count], outcomes[job], {}, &TabuOutcome::value);
    }
    std::vector<ExtraPlan> plans;
    for (int job = 0; job < count; ++job) {
        if (outcomes[job].plan) {
            plans.push_back({outcomes[job].plan, all[job]});
        }
    }
    return plans;
}

bool isWithin(const Instance& instance, const Plan& plan, double percent) {
    const Evaluation evaluation = evaluate(instance, plan);
    const double shortest = evaluation[Objective::Longest] - evaluation[Objective::Range];
    return evaluation[Objective::Range] <= withTolerance(shortest * percent / 100);
}

void run(SearchContext& context) {
    ParallelSearchers searchers(context);
    const ParameterValues& parameters = context.parameters;
    const int threads = context.budget.threads();
    const double threshold = parameters.number("threshold");
    context.extraPlans =
        searchEach(searchers, firstStageOf(context), threads, threshold > 0 ? firstStageShare : 1);
    if (threshold == 0) {
        return;
    }
    context.threshold = threshold;
    double highest = 0;
    for (const ExtraPlan& good : context.extraPlans) {
        if (isWithin(context.instance, *good.plan, threshold)) {
            highest = std::max(highest, good.weights.front());
        }
    }
    const std::vector<Weights> finer =
        sweep(context.settings.objectives.size(), 0,
              std::min(1.0, highest + parameters.number("step")), parameters.number("fine-step"));
    for (ExtraPlan& good : searchEach(searchers, finer, threads, 1)) {
        good.isUnderThreshold = isWithin(context.instance, *good.plan, threshold);
        context.extraPlans.push_back(std::move(good));
    }
}

std::string_view objection(Objective objective) {
    return objective == Objective::Vehicles ? "its fleet is fixed before it searches" : "";
}

void check(const ParameterValues& parameters) {
    if (parameters.number("min-weight") > parameters.number("max-weight")) {
        throw UsageError("the parameter min-weight is above max-weight");
    }
}

} // namespace

Method tabuMethod() {
    using enum Parameter::Kind;
    return {
        "tabu",
        "Tabu search",
        "Tabu search on a sweep of weighted sums, with a fixed fleet",
        {{"min-weight", "Lowest weight", "Of the first objective; the others share the rest",
          Number, 0, 1, 0},
         {"max-weight", "Highest weight", "Of the first objective", Number, 0, 1, 1},
         {"step", "Weight step", "From one search to the next", Number, 0.001, 1, 0.1},
         {"start", "Start", "How the first plan is made", Choice, 0, 1, 0, {"greedy", "random"}},
         {"vehicles", "Fleet size", "0 for the fewest that fit", Integer, 0, 2000, 0},
         {"tenure", "Tenure", "Steps for which a stop may not return; 0 to draw it by size",
          Integer, 0, 10'000, 0},
         {"lambda", "Diversification", "The penalty on moves that were often made", Number, 0, 1e6,
          100},
         {"threshold", "Imbalance, %",
          "Above 0: a second stage, which keeps plans whose longest route is within this "
          "percentage of their shortest",
          Number, 0, 1000, 0},
         {"fine-step", "Second step", "The weight step of the second stage", Number, 0.001, 1,
          0.01}},
        run,
        classicRules.with(Rule::MaxStops),
        {Objective::Cost, Objective::Range},
        2000,
        objection,
        check};
}

} // namespace paretour
