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
    std::vector<double> weights = {}; ///< The weights for which it was the best plan, or empty.
    bool isUnderThreshold = false;
};

/// The inputs and outputs of one run of a method. Only the method's main thread may change them.
struct SearchContext {
    const Instance& instance;
    const SearchSettings& settings;
    ParameterValues parameters;
    Budget budget;
    /// A method may add only feasible plans, which have no detours unless the settings allow them.
    Archive archive;
    NearFrontPool pool;
    /// Publishes the archive when that is due. A method must call it many times a second.
    std::function<void()> report;
    /// Set by a method that has proved the archive to be the whole front.
    bool frontIsComplete = false;

    /// Plans that the result includes even if they are dominated.
    std::vector<ExtraPlan> extraPlans;

    SharedBaseline baseline;
    std::optional<Plan> from;             ///< A start for the default engine, perhaps infeasible.
    std::optional<double> threshold = {}; ///< Copied to SearchResult::threshold.

    [[nodiscard]] bool minimises(Objective objective) const {
        return std::ranges::count(settings.objectives, objective) > 0;
    }
    /// Evaluates and scores the plan, or returns nothing if it is infeasible. It is thread-safe.
    [[nodiscard]] std::optional<ScoredPlan> assess(Plan plan) const;

    /// Offers a plan to the archive and the pool, if it is feasible.
    void offer(Plan plan);
};

struct Method {
    std::string_view name; ///< The spelling in files and on the command line.
    std::string_view label;
    std::string_view summary;
    std::vector<Parameter> parameters;
    /// Fills the archive until the budget is spent or a stop is requested.
    void (*run)(SearchContext&) = nullptr;
    RuleSet keptRules; ///< The method is refused for an instance with any other rule.
    std::vector<Objective> paperObjectives; ///< What its paper minimises; empty for the engine.
    int mostStops = maxStops;
    /// Returns why the method cannot minimise an objective, or "" if it can. It may be null.
    std::string_view (*objection)(Objective) = nullptr;
    /// Throws UsageError for parameters that contradict each other. It may be null.
    void (*check)(const ParameterValues&) = nullptr;

    /// These two return why the method refuses the objective or instance, or nothing if it accepts.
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

/// Returns the method with this name. Throws UsageError, listing all names, if there is none.
[[nodiscard]] const Method& methodNamed(std::string_view name);

} // namespace paretour
