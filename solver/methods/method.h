#pragma once

#include "solver/methods/parameter.h"
#include "solver/methods/settings.h"
#include "solver/pareto/archive.h"
#include "solver/search/budget.h"

#include <functional>

namespace paretour {

/// What a method works with. Only the thread that runs the method may change any of it.
struct SearchContext {
    const Instance& instance;
    const SearchSettings& settings;
    ParameterValues parameters;
    Budget budget;
    /// Takes feasible plans only, and without detours unless the settings allow them.
    Archive archive;
    /// To be called every few hundredths of a second; it shows the archive when that is due.
    std::function<void()> report;
    /// Set by a method that has proved the archive to be the whole front.
    bool frontIsComplete = false;

    /// Evaluates a plan, and archives it if it is feasible and not dominated.
    bool offer(Plan plan);
};

struct Method {
    std::string_view name; ///< In files and on the command line.
    std::string_view label;
    std::string_view summary;
    std::vector<Parameter> parameters;
    /// Fills the archive until the budget is spent or a stop is requested.
    void (*run)(SearchContext&) = nullptr;
};

/// The default first.
[[nodiscard]] std::span<const Method> methods();

/// Throws UsageError, listing the names, for an unknown one.
[[nodiscard]] const Method& methodNamed(std::string_view name);

} // namespace paretour
