#pragma once

#include "solver/methods/near_front_pool.h"
#include "solver/methods/parameter.h"
#include "solver/methods/settings.h"
#include "solver/rules/rule_set.h"
#include "solver/search/budget.h"
#include "solver/similarity/baseline.h"

#include <functional>

namespace paretour {

struct ExtraPlan {
    std::shared_ptr<const Plan> plan;
    std::vector<double> weights = {}; ///< For which it was a search's best plan, if it was.
    bool isUnderThreshold = false;
};

/// What a method works with. Only the thread that runs the method may change any of it.
struct SearchContext {
    const Instance& instance;
    const SearchSettings& settings;
    ParameterValues parameters;
    Budget budget;
    /// Takes feasible plans only, and without detours unless the settings allow them.
    Archive archive;
    NearFrontPool pool;
    /// To be called every few hundredths of a second; it shows the archive when that is due.
    std::function<void()> report;
    /// Set by a method that has proved the archive to be the whole front.
    bool frontIsComplete = false;

    /// Plans that are shown even where they are dominated.
    std::vector<ExtraPlan> extraPlans;

    SharedBaseline baseline;
    std::optional<Plan> from;             ///< Any plan, for the default engine to start from.
    std::optional<double> threshold = {}; ///< For SearchResult::threshold.

    [[nodiscard]] bool minimises(Objective objective) const {
        return std::ranges::count(settings.objectives, objective) > 0;
    }
    /// Nothing for a plan that is not feasible. Any thread may call this.
    [[nodiscard]] std::optional<ScoredPlan> assess(Plan plan) const;

    /// Offers a plan to the archive and the pool, if it is feasible.
    void offer(Plan plan);
};

struct Method {
    std::string_view name; ///< In files and on the command line.
    std::string_view label;
    std::string_view summary;
    std::vector<Parameter> parameters;
    /// Fills the archive until the budget is spent or a stop is requested.
    void (*run)(SearchContext&) = nullptr;
    RuleSet keptRules; ///< The method is refused for an instance with any other rule.
    std::vector<Objective> paperObjectives; ///< None for the default engine.
    int mostStops = maxStops;
    /// Why it cannot minimise an objective; empty, or no function, where it can.
    std::string_view (*objection)(Objective) = nullptr;
    /// Throws UsageError for parameters that contradict each other.
    void (*check)(const ParameterValues&) = nullptr;

    /// A sentence that says why the method does not take this, if it does not.
    [[nodiscard]] std::optional<std::string> refusalOf(Objective objective) const;
    [[nodiscard]] std::optional<std::string> refusalOf(const Instance& instance) const;
};

/// Each of these is defined in the folder of its name. docs/engine.md describes the first, which is
/// the default engine, and docs/methods.md the others.
[[nodiscard]] Method autoMethod();
[[nodiscard]] Method tabuMethod();
[[nodiscard]] Method gvnsMethod();
[[nodiscard]] Method nsga2Method();
[[nodiscard]] Method moilsMethod();
[[nodiscard]] Method moeadMethod();
[[nodiscard]] Method blsaMethod();

/// Returns all methods, the default first.
[[nodiscard]] std::span<const Method> methods();

/// Throws UsageError, listing the names, for an unknown one.
[[nodiscard]] const Method& methodNamed(std::string_view name);

} // namespace paretour
