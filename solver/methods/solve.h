#pragma once

#include "solver/methods/settings.h"
#include "solver/pareto/milestone.h"

#include <chrono>
#include <functional>
#include <stop_token>

namespace paretour {

/// The best plan for one weight vector, from a method that searches once for each of many.
struct WeightedPlan {
    std::vector<double> weights;   ///< One weight for each objective. They sum to 1.
    SharedPlan plan;               ///< The plan is also in the result's `front` or `others`.
    bool isUnderThreshold = false; ///< Whether the plan meets SearchResult::threshold.
};

/// A snapshot of what a run has found, during the run or at its end. It never changes later.
struct SearchResult {
    /// The non-dominated plans within all limits, sorted by the first objective. If not all stops
    /// can be served, all leave out equally many. A plan is the same object in every snapshot.
    std::vector<SharedPlan> front;
    /// Further good plans within all limits, which the front matches or beats.
    std::vector<SharedPlan> others;
    std::vector<Milestone> history;
    std::optional<int> bestForWeights; ///< Index into `front`, if the settings have weights.
    double progress = 0;               ///< The share of the budget that is spent, from 0 to 1.
    double seconds = 0;
    std::int64_t iterations = 0;
    int threads = 1;
    bool stopped = false;     ///< Whether a stop request or lack of memory ended the run early.
    bool complete = false;    ///< Whether `front` is proven to be the whole Pareto front.
    std::string obstacle;     ///< Why no plan was found. Only a final result has this.
    std::string remedy;       ///< For a fleet that is too small: "one more vehicle serves all".
    bool outOfMemory = false; ///< If set, the plans are those from shortly before the failure.
    std::vector<WeightedPlan> weighted = {};
    /// In a two-stage tabu search, the per cent by which the longest route may exceed the shortest.
    std::optional<double> threshold = {};
};

struct SearchControl {
    std::stop_token stop;
    /// Called on the solving thread: for the first plan, then about ten times a second.
    std::function<void(const SearchResult&)> onProgress;
    /// The time limit counts from here, so that reading the input can count too.
    std::chrono::steady_clock::time_point start = std::chrono::steady_clock::now();
    /// Plans to continue from. The result leaves them out, and so holds only new plans.
    std::vector<SharedPlan> known = {};
    /// A baseline for the same instance. Plans measure their change from it and take its numbering.
    std::shared_ptr<const Baseline> baseline = {};
    /// A plan for the default engine to start from. It may break limits or leave stops out.
    std::optional<Plan> from = {};
};

/// Throws UsageError unless there are one to four objectives, all different.
void checkObjectives(std::span<const Objective> objectives);
/// Throws UsageError, saying what is wrong, for settings that solve() would refuse.
void checkSettings(const SearchSettings& settings);
/// Checks the settings, and also throws UsageError if their method refuses the instance.
void checkSettings(const SearchSettings& settings, const Instance& instance);

[[nodiscard]] int coreCount();

/// Runs a search to its end. The same seed, iterations and threads give the same plans.
/// Throws UsageError for a faulty instance or settings, and std::bad_alloc where memory runs out
/// before there is a plan.
[[nodiscard]] SearchResult solve(const Instance& instance, const SearchSettings& settings,
                                 const SearchControl& control = {});

} // namespace paretour
