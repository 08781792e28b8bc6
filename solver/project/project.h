#pragma once

#include "solver/decision/alternatives.h"
#include "solver/io/labelled_plan.h"
#include "solver/io/tables/import_report.h"
#include "solver/pareto/comparison.h"

#include <set>

namespace paretour {

/// The record of one search. Its plans are in Project::plans.
struct Run {
    std::string id;
    SearchSettings settings; ///< Its `threads` is the number that the run really used.
    double seconds = 0;
    std::int64_t iterations = 0;
    bool stopped = false;
    bool complete = false;
    std::string bestForWeights; ///< The id of the best plan, if the run had weights.
    std::vector<Milestone> history;
    std::string remedy = {}; ///< Advice for the planner, if the fleet was too small.
    /// The points of the run's own front, in its objectives. Only a merge sets this, since it drops
    /// the plans that other runs dominate.
    std::vector<Scores> front = {};

    /// Returns a label such as "Tabu search". For an algorithm that this release does not know, it
    /// returns the stored name.
    [[nodiscard]] std::string methodLabel() const;
    auto operator<=>(const Run&) const = default;
};

/// The conditions that a plan must meet before it is compared by its objectives. Of two such
/// values, the lesser is the stricter.
struct FrontEligibility {
    int unserved = unlimitedCount; ///< The most stops that a plan may leave out.
    /// The most vehicles that it may use. There is a limit only if the fewest vehicles come first.
    int vehicles = unlimitedCount;

    [[nodiscard]] bool admits(const Evaluation& plan) const {
        return plan.servesAllBut(unserved == unlimitedCount ? 0 : unserved) &&
               plan[Objective::Vehicles] <= vehicles;
    }
    auto operator<=>(const FrontEligibility&) const = default;
};

struct ProjectPlan {
    std::string id;
    SharedPlan shared;
    /// Whether the plan is on the front of all runs together, in the objectives of the latest run.
    bool onFront = true;
    std::string run; ///< The id of the run that found it, or empty if there is none.
    // The planner's own remarks.
    std::string name = {};
    std::string note = {};
    bool pinned = false; ///< Suggested alternatives always include a pinned plan.
    /// The plan as it was first made, if it comes from an earlier problem or from a file. It
    /// includes the stops and vehicles that have been removed since. Otherwise this is null.
    std::shared_ptr<const NamedPlan> original = {};
    /// The weight vectors, over its run's objectives, for which a tabu search found this plan the
    /// best.
    std::set<std::vector<double>> weights = {};
    /// Whether a two-stage tabu search found the plan within its threshold on the imbalance.
    bool isUnderThreshold = false;

    /// Detaches the plan from its run, once it differs from what the run found.
    void forgetRun() {
        run.clear();
        weights.clear();
        isUnderThreshold = false;
    }
    [[nodiscard]] const Plan& plan() const { return shared->plan; }
    [[nodiscard]] const Evaluation& evaluation() const { return shared->evaluation; }
};

/// Returns the plans in the form that the exports take.
[[nodiscard]] std::vector<LabelledPlan> labelledPlans(std::span<const ProjectPlan> plans);

/// A plan for the problem as it was before an edit.
struct EarlierPlan {
    std::shared_ptr<const NamedPlan> routes; ///< It also holds the plan's id.
    int problem = 1; ///< The number of its problem, among those that had plans.
    std::string name;
    std::string note;
    /// The objectives that it had in that problem.
    std::array<double, objectiveTable.size()> values{};
};

/// All that a `.paretour` file holds. Copies are cheap: they share the instance and the plans.
struct Project {
    std::shared_ptr<const Instance> instance;
    std::vector<Run> runs;
    std::vector<ProjectPlan> plans;
    std::vector<std::string> shortlist;
    std::vector<std::string> selection = {};
    GoodEnough goodEnough = {};

    /// Lines to draw behind the routes, or null.
    std::shared_ptr<const Polylines> backdrop = {};
    /// The plan from which every plan's change is measured, or null.
    SharedBaseline baseline = {};
    std::vector<EarlierPlan> earlier = {};
    ImportReport importReport = {};

    [[nodiscard]] const ProjectPlan* find(std::string_view id) const;
    [[nodiscard]] std::string freePlanId() const;
    [[nodiscard]] std::vector<SharedPlan> front() const;
    /// Returns a sentence for each objective in which the front improves on the plan, such as "P12
    /// has -8.1 % cost, and…".
    [[nodiscard]] std::vector<std::string> improvementsOver(const ProjectPlan& plan) const;
    /// Returns the plan that the others are compared with: the front's best in the first objective.
    /// The project must have a plan.
    [[nodiscard]] const ProjectPlan& reference() const;

    /// Adds the run, and numbers its plans along its front with the next free ids. If the run had a
    /// threshold, that becomes the project's limit on the imbalance, and the plans under it are
    /// shortlisted and selected.
    void addRun(const SearchSettings& settings, const SearchResult& result);
    /// Removes the run and those of its plans that are not on the shortlist.
    void removeRun(const std::string& id);
    /// Returns the number of stops left out by the plan that serves the most.
    [[nodiscard]] int fewestUnserved() const;
    /// Returns the strictest conditions that one of the project's sound plans meets.
    [[nodiscard]] FrontEligibility frontEligibility() const;
    /// Recomputes every plan's `onFront`. Only plans that frontEligibility() admits can be on the
    /// front.
    void markFront();
    /// Adds a plan of the latest run, marked as off the front, unless the project has it already.
    void addOffFront(const SharedPlan& plan);
    /// Returns the objectives of the latest run, or the default ones if there is no run.
    [[nodiscard]] std::vector<Objective> objectives() const;
    /// Returns the columns for a table of the plans: objectives(), followed by the cost and the
    /// vehicles if they are missing.
    [[nodiscard]] std::vector<Objective> shownObjectives() const;
    /// Returns the objective's value for each plan, in the order of `plans`.
    [[nodiscard]] std::vector<double> valuesOf(Objective objective) const;
    [[nodiscard]] bool isBestForWeights(const ProjectPlan& plan) const;
    /// Returns a text such as "best for the weight 0.3 on cost", or an empty one for a plan without
    /// weights.
    [[nodiscard]] std::string describeWeights(const ProjectPlan& plan) const;
    [[nodiscard]] AcceptanceLimits limits() const;
    /// Returns another plan compared with which `plan` only adds work and lightens no route, or
    /// null if there is none.
    [[nodiscard]] const ProjectPlan* lighterThan(const ProjectPlan& plan) const;

    /// Returns a request for the default number of alternatives, with the project's limits and the
    /// latest run's objectives and rule on detours.
    [[nodiscard]] AlternativesRequest alternativesRequest() const;
    /// Adds the plans that the project lacks, and makes the suggested ones the shortlist and the
    /// selection. Shortlisted plans with a name, a note or a pin stay on the shortlist.
    void shortlistAlternatives(const Alternatives& alternatives);

    /// Returns the run's points in the objectives `compared`. The history, and the points that a
    /// merge dropped, are included only if the run minimised all of those objectives. To compare
    /// several projects, pass the least of their frontEligibility() as `strictest`.
    [[nodiscard]] ComparedRun comparedRunOf(const Run& run, std::span<const Objective> compared,
                                            FrontEligibility strictest = {}) const;
};

/// Returns a project with this one run. Its plans are P1, P2 and so on along the front.
[[nodiscard]] Project projectOf(std::shared_ptr<const Instance> instance,
                                const SearchSettings& settings, const SearchResult& result);

/// Whether the instances are equal apart from their names and comments, so that a plan has the same
/// objectives in both.
[[nodiscard]] bool isSameProblem(const Instance& first, Instance second);

} // namespace paretour
