#pragma once

#include "solver/methods/solve.h"

namespace paretour {

inline constexpr std::string_view projectFormat = "paretour";
inline constexpr int projectVersion = 1;

struct Run {
    std::string id;
    SearchSettings settings; ///< With the number of threads that it really used.
    double seconds = 0;
    std::int64_t iterations = 0;
    bool stopped = false;
    bool complete = false;
    std::string bestForWeights; ///< A plan's id, where the run had weights.

    bool operator==(const Run&) const = default;
};

struct ProjectPlan {
    std::string id;
    SharedPlan shared;
    bool onFront = true;
    std::string run; ///< The id of the run that found it, if one did.

    [[nodiscard]] const Plan& plan() const { return shared->plan; }
    [[nodiscard]] const Evaluation& evaluation() const { return shared->evaluation; }
};

/// All that a `.paretour` file holds. Copies are cheap: they share the instance and the plans.
struct Project {
    std::shared_ptr<const Instance> instance;
    std::vector<Run> runs;
    std::vector<ProjectPlan> plans;
    std::vector<std::string> shortlist;

    [[nodiscard]] const ProjectPlan* find(std::string_view id) const;
    /// Adds a plan of the latest run as one that is not on the front, unless it is here already.
    void keep(const SharedPlan& plan);
    /// Those of the latest run, or the default ones.
    [[nodiscard]] std::vector<Objective> objectives() const;
    /// For a table of the plans: objectives(), then the cost and the vehicles if they are not
    /// there.
    [[nodiscard]] std::vector<Objective> shownObjectives() const;
    /// One for each plan.
    [[nodiscard]] std::vector<double> valuesOf(Objective objective) const;
    [[nodiscard]] bool isBestForWeights(const ProjectPlan& plan) const;
};

/// A project with this one run. Its plans are P1, P2 and so on along the front.
[[nodiscard]] Project projectOf(std::shared_ptr<const Instance> instance,
                                const SearchSettings& settings, const SearchResult& result);

} // namespace paretour
