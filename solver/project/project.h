#pragma once

#include "solver/decision/alternatives.h"
#include "solver/io/labelled_plan.h"
#include "solver/io/tables/import_report.h"
#include "solver/pareto/comparison.h"

#include <set>

namespace paretour {

struct Run {
    std::string id;
    SearchSettings settings; ///< With the number of threads that it really used.
    double seconds = 0;
    std::int64_t iterations = 0;
    bool stopped = false;
    bool complete = false;
    std::string bestForWeights; ///< A plan's id, where the run had weights.
    std::vector<Milestone> history;
    std::string remedy = {}; ///< What would help, where the fleet was too small.
    /// In its own objectives, once a merge has dropped those of its plans that others beat.
    std::vector<Scores> front = {};

    /// "Tabu search", or the name of an algorithm that this release does not know.
    [[nodiscard]] std::string methodLabel() const;
    auto operator<=>(const Run&) const = default;
};

/// What a plan must reach before its objectives count. The lower bar is the stricter one.
struct FrontEligibility {
    int unserved = unlimitedCount; ///< As few as any plan leaves out.
    int vehicles = unlimitedCount; ///< As few as any such plan uses, where the fewest come first.

    [[nodiscard]] bool admits(const Evaluation& plan) const {
        return plan.servesAllBut(unserved == unlimitedCount ? 0 : unserved) &&
               plan[Objective::Vehicles] <= vehicles;
    }
    auto operator<=>(const FrontEligibility&) const = default;
};

struct ProjectPlan {
    std::string id;
    SharedPlan shared;
    bool onFront = true; ///< Of all runs together, in the objectives of the latest.
    std::string run;     ///< The id of the run that found it; none for an alternative.
    // The planner's own remarks.
    std::string name = {};
    std::string note = {};
    bool pinned = false; ///< Suggestions keep it.
    /// As it was made, where it comes from another problem or a file; else null.
    std::shared_ptr<const NamedPlan> original = {};
    /// The weightings of its run's objectives for which it was a tabu search's best plan.
    std::set<std::vector<double>> weights = {};
    bool isUnderThreshold = false; ///< One of the good plans of a two-stage tabu search.

    /// For a plan that is no longer what its run found.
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
    std::shared_ptr<const NamedPlan> routes; ///< With its id.
    int problem = 1;                         ///< Counts the problems that had plans.
    std::string name;
    std::string note;
    std::array<double, objectiveTable.size()> values{}; ///< In that problem.
};

/// All that a `.paretour` file holds. Copies are cheap: they share the instance and the plans.
struct Project {
    std::shared_ptr<const Instance> instance;
    std::vector<Run> runs;
    std::vector<ProjectPlan> plans;
    std::vector<std::string> shortlist;
    std::vector<std::string> selection = {};
    GoodEnough goodEnough = {};

    std::shared_ptr<const Polylines> backdrop = {}; ///< For the maps, or null.
    SharedBaseline baseline = {};                   ///< Of every plan, or null.
    std::vector<EarlierPlan> earlier = {};
    ImportReport importReport = {};

    [[nodiscard]] const ProjectPlan* find(std::string_view id) const;
    [[nodiscard]] std::string freePlanId() const;
    [[nodiscard]] std::vector<SharedPlan> front() const;
    /// What the front gains over a plan, a sentence for each objective: "P12 has -8.1 % cost,
    /// and…".
    [[nodiscard]] std::vector<std::string> improvementsOver(const ProjectPlan& plan) const;
    /// The plan that others are measured against: the front's best in the first objective. There
    /// must be a plan.
    [[nodiscard]] const ProjectPlan& reference() const;

    /// The run's plans get the next free ids, along its front. Where it had a threshold, that
    /// becomes the limit on the imbalance, and the plans under it are shortlisted and selected.
    void addRun(const SearchSettings& settings, const SearchResult& result);
    /// With its plans, but for those on the shortlist.
    void removeRun(const std::string& id);
    /// The stops that the fullest plan leaves out.
    [[nodiscard]] int fewestUnserved() const;
    [[nodiscard]] FrontEligibility frontEligibility() const;
    /// Sets every plan's `onFront`, which only those that reach the bar can be.
    void markFront();
    /// Adds a plan of the latest run as one that is not on the front, unless it is here already.
    void addOffFront(const SharedPlan& plan);
    /// Those of the latest run, or the default ones.
    [[nodiscard]] std::vector<Objective> objectives() const;
    /// For a table of the plans: objectives(), then the cost and the vehicles if they are not
    /// there.
    [[nodiscard]] std::vector<Objective> shownObjectives() const;
    /// One for each plan.
    [[nodiscard]] std::vector<double> valuesOf(Objective objective) const;
    [[nodiscard]] bool isBestForWeights(const ProjectPlan& plan) const;
    /// "best for the weight 0.3 on cost"; empty for a plan without weights.
    [[nodiscard]] std::string describeWeights(const ProjectPlan& plan) const;
    [[nodiscard]] Limits limits() const;
    /// A plan to whose workloads this one only adds, if there is one.
    [[nodiscard]] const ProjectPlan* lighterThan(const ProjectPlan& plan) const;

    /// For five plans, with the latest run's objectives and rule on detours.
    [[nodiscard]] AlternativesRequest alternativesRequest() const;
    /// Adds the plans that are new. The suggested ones replace the shortlist, but for plans with a
    /// name, a note or a pin.
    void shortlistAlternatives(const Alternatives& alternatives);

    /// Only if the run minimised all that is compared has it a history, and the points that a merge
    /// dropped. Among several projects, `strictest` is the strictest of their bars.
    [[nodiscard]] ComparedRun comparedRunOf(const Run& run, std::span<const Objective> compared,
                                            FrontEligibility strictest = {}) const;
};

/// A project with this one run. Its plans are P1, P2 and so on along the front.
[[nodiscard]] Project projectOf(std::shared_ptr<const Instance> instance,
                                const SearchSettings& settings, const SearchResult& result);

/// Whether plans of the one are plans of the other, with the same figures.
[[nodiscard]] bool isSameProblem(const Instance& first, Instance second);

} // namespace paretour
