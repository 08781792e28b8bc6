#include "solver/project/project_merge.h"

#include "solver/methods/near_front_pool.h"
#include "solver/model/errors.h"
#include "solver/model/objective_text.h"
#include "solver/project/project_json.h"

#include <fmt/format.h>

#include <set>

namespace paretour {
namespace {

constexpr std::size_t notShortlisted = std::numeric_limits<std::size_t>::max();

/// A plan of one of the projects. `plan.run` and `bestFor` are ids of the merged project.
struct SourcePlan {
    ProjectPlan plan;
    std::size_t shortlistPlace = notShortlisted;
    std::set<std::string> bestFor;
    bool isBaseline = false;

    [[nodiscard]] bool hasRemarks() const { return !plan.name.empty() || !plan.note.empty(); }
    /// A plan without a run is an alternative, an edit or an import, and is kept too.
    [[nodiscard]] bool mustBeKept() const {
        return hasRemarks() || plan.pinned || shortlistPlace != notShortlisted || isBaseline ||
               !bestFor.empty() || plan.run.empty();
    }
};

/// Sorts the projects by their content, so that the order of the files does not matter. Runs and
/// plans are left out of the key, since they are sorted separately.
void sortCanonically(std::vector<Project>& projects) {
    std::multimap<std::string, Project> sorted;
    for (Project& project : projects) {
        Instance named = *project.instance;
        named.travel = {};
        Project rest = project;
        rest.instance = std::make_shared<const Instance>(std::move(named));
        rest.runs.clear();
        rest.plans.clear();
        rest.shortlist = rest.selection = {};
        sorted.emplace(writeProjectJson(rest), std::move(project));
    }
    std::ranges::move(sorted | std::views::values, projects.begin());
}

/// Returns the run with the points of its front, and without the ids in which two copies of it may
/// differ.
Run summaryOf(const Project& project, const Run& run, const FrontEligibility& eligibility) {
    Run summary = run;
    summary.id.clear();
    summary.bestForWeights.clear();
    summary.front =
        frontOf(project.comparedRunOf(run, run.settings.objectives, eligibility).points);
    return summary;
}

/// Returns each run once. The runs with these objectives come last, since a project's front is in
/// the objectives of its latest run.
std::vector<Run> distinctRuns(std::span<const Project> projects,
                              const FrontEligibility& eligibility,
                              std::span<const Objective> objectives) {
    const auto isWanted = [&](const Run& run) {
        return std::ranges::is_permutation(run.settings.objectives, objectives);
    };
    std::vector<Run> runs;
    for (const Project& project : projects) {
        for (const Run& run : project.runs) {
            runs.push_back(summaryOf(project, run, eligibility));
        }
    }
    std::ranges::sort(runs, {}, [&](const Run& run) {
        const SearchSettings& settings = run.settings;
        return std::tuple_cat(
            std::tuple(isWanted(run)),
            std::tie(settings.algorithm, settings.parameters, settings.seed, run));
    });
    runs.erase(std::ranges::unique(runs).begin(), runs.end());
    if (!runs.empty() && !isWanted(runs.back())) {
        throw UsageError(
            fmt::format("none of the runs minimised {}, so there is no such front to merge",
                        joinNames(objectives)));
    }
    return runs;
}

std::string runIdAt(std::ptrdiff_t index) {
    return fmt::format("R{}", index + 1);
}

void addSourcePlans(const Project& project, std::span<const Run> runs,
                    const FrontEligibility& eligibility, std::vector<SourcePlan>& all) {
    std::map<std::string, std::string> newRunIds;
    for (const Run& run : project.runs) {
        newRunIds[run.id] =
            runIdAt(std::ranges::find(runs, summaryOf(project, run, eligibility)) - runs.begin());
    }
    for (const ProjectPlan& plan : project.plans) {
        SourcePlan& added = all.emplace_back(SourcePlan{plan, notShortlisted, {}, false});
        added.plan.run = plan.run.empty() ? "" : newRunIds[plan.run];
        if (const auto listed = std::ranges::find(project.shortlist, plan.id);
            listed != project.shortlist.end()) {
            added.shortlistPlace = listed - project.shortlist.begin();
        }
        for (const Run& run : project.runs) {
            if (run.bestForWeights == plan.id) {
                added.bestFor.insert(newRunIds[run.id]);
            }
        }
        added.isBaseline = project.baseline && project.baseline->source().id == plan.id;
    }
}

/// Joins the copies of a plan into one that has the marks of all. Copies with different names or
/// notes stay apart.
std::vector<SourcePlan> withoutCopies(std::vector<SourcePlan> all) {
    std::ranges::stable_sort(all, {}, [](const SourcePlan& one) {
        const ProjectPlan& plan = one.plan;
        return std::tuple_cat(std::tie(plan.plan().routes, plan.shared->origin),
                              std::tuple(!one.hasRemarks()), std::tie(plan.name, plan.note),
                              std::tuple(!plan.run.empty(), plan.run.size()), std::tie(plan.run));
    });
    std::vector<SourcePlan> distinct;
    for (SourcePlan& next : all) {
        SourcePlan* const kept = distinct.empty() ? nullptr : &distinct.back();
        if (kept == nullptr || kept->plan.plan() != next.plan.plan() ||
            kept->plan.shared->origin != next.plan.shared->origin ||
            (next.hasRemarks() &&
             (next.plan.name != kept->plan.name || next.plan.note != kept->plan.note))) {
            distinct.push_back(std::move(next));
            continue;
        }
        kept->plan.pinned = kept->plan.pinned || next.plan.pinned;
        kept->plan.isUnderThreshold = kept->plan.isUnderThreshold || next.plan.isUnderThreshold;
        kept->shortlistPlace = std::min(kept->shortlistPlace, next.shortlistPlace);
        kept->bestFor.merge(next.bestFor);
        kept->isBaseline = kept->isBaseline || next.isBaseline;
    }
    return distinct;
}

/// Returns the front, followed by the pool and the plans that must be kept. Both parts are sorted
/// by the objectives.
std::vector<SourcePlan> plansToKeep(const Project& merged, const FrontEligibility& eligibility,
                                    std::vector<SourcePlan> all) {
    const std::vector<Objective> objectives = merged.objectives();
    std::vector<ScoredPlan> candidates;
    // Of several plans with equal objectives, the archive keeps the first. That should be one that
    // must be kept anyway.
    std::ranges::stable_partition(all, &SourcePlan::mustBeKept);
    for (const SourcePlan& one : all) {
        const SharedPlan& plan = one.plan.shared;
        if (eligibility.admits(plan->evaluation)) {
            candidates.push_back({{plan, &plan->plan},
                                  scoresOf(plan->evaluation, objectives),
                                  plan->evaluation[Objective::Cost]});
        }
    }
    std::ranges::stable_sort(candidates, {}, &ScoredPlan::cost);
    Archive archive(static_cast<int>(objectives.size()), static_cast<int>(candidates.size()));
    for (const ScoredPlan& found : candidates) {
        archive.add(found.scores, found.cost, found.plan);
    }
    NearFrontPool pool(*merged.instance, objectives);
    for (const ScoredPlan& found : candidates) {
        pool.consider(found, archive);
    }
    std::set<const Plan*> front;
    for (int index = 0; index < archive.size(); ++index) {
        front.insert(archive.plan(index).get());
    }
    std::set<const Plan*> good = front;
    for (const std::shared_ptr<const Plan>& plan : pool.beside(archive)) {
        good.insert(plan.get());
    }
    std::erase_if(all, [&](const SourcePlan& one) {
        return !one.mustBeKept() && !good.contains(&one.plan.plan());
    });
    std::ranges::stable_sort(all, {}, [&](const SourcePlan& one) {
        return std::pair(!front.contains(&one.plan.plan()),
                         scoresOf(one.plan.evaluation(), objectives));
    });
    return all;
}

std::shared_ptr<const NamedPlan> withId(NamedPlan plan, std::string id) {
    plan.id = std::move(id);
    return std::make_shared<const NamedPlan>(std::move(plan));
}

void addPlans(Project& merged, std::vector<SourcePlan> kept) {
    std::multimap<std::size_t, std::string> shortlist;
    // The baseline's id must not come to name another plan.
    NamedPlan baseline = merged.baseline ? merged.baseline->source() : NamedPlan();
    bool isBaselineFound = false;
    for (SourcePlan& one : kept) {
        ProjectPlan& plan = one.plan;
        plan.id = fmt::format("P{}", merged.plans.size() + 1);
        plan.original = plan.original ? withId(*plan.original, plan.id) : nullptr;
        if (one.shortlistPlace != notShortlisted) {
            shortlist.emplace(one.shortlistPlace, plan.id);
        }
        for (const std::string& run : one.bestFor) {
            std::ranges::find(merged.runs, run, &Run::id)->bestForWeights = plan.id;
        }
        if (one.isBaseline && !std::exchange(isBaselineFound, true)) {
            baseline.id = plan.id;
        }
        merged.plans.push_back(std::move(plan));
    }
    std::ranges::copy(shortlist | std::views::values, std::back_inserter(merged.shortlist));
    if (merged.baseline) {
        if (!isBaselineFound && merged.find(baseline.id) != nullptr) {
            baseline.id.insert(0, "former ");
        }
        merged.baseline = std::make_shared<const Baseline>(*merged.instance, std::move(baseline));
    }
}

/// Adds each earlier plan once. One that was carried over to the present problem gets the new id of
/// the carried plan.
void addEarlierPlans(Project& merged, std::span<const Project> projects) {
    for (const Project& project : projects) {
        for (EarlierPlan plan : project.earlier) {
            const auto isCopy = [&](const EarlierPlan& other) {
                return other.routes->routes == plan.routes->routes && other.name == plan.name &&
                       other.note == plan.note && other.values == plan.values;
            };
            const auto isCarried = [&](const ProjectPlan& present) {
                return present.original && present.original->routes == plan.routes->routes &&
                       std::ranges::none_of(merged.earlier, [&](const EarlierPlan& other) {
                           return other.routes->id == present.id;
                       });
            };
            if (std::ranges::none_of(merged.earlier, isCopy)) {
                const auto present = std::ranges::find_if(merged.plans, isCarried);
                plan.routes =
                    withId(*plan.routes,
                           present != merged.plans.end() ? present->id : merged.freePlanId());
                merged.earlier.push_back(std::move(plan));
            }
        }
    }
}

/// Merges the import reports, and picks one of the projects' limits and one of their backdrops.
void mergeSettings(Project& merged, std::span<const Project> projects, Notices& notices) {
    bool limitsDiffer = false;
    bool backdropsDiffer = false;
    for (const Project& project : projects) {
        if (merged.goodEnough == GoodEnough()) {
            merged.goodEnough = project.goodEnough;
        }
        merged.backdrop = merged.backdrop ? merged.backdrop : project.backdrop;
        merged.importReport.merge(project.importReport);
        limitsDiffer = limitsDiffer || (project.goodEnough != GoodEnough() &&
                                        project.goodEnough != merged.goodEnough);
        backdropsDiffer =
            backdropsDiffer || (project.backdrop && *project.backdrop != *merged.backdrop);
    }
    if (limitsDiffer) {
        notices.emplace_back("the projects have different good-enough limits; one set is kept");
    }
    if (backdropsDiffer) {
        notices.emplace_back("the projects have different backdrops; one is kept");
    }
}

} // namespace

bool haveSameBaseline(const Project& first, const Project& second) {
    return first.baseline && second.baseline
               ? first.baseline->source().routes == second.baseline->source().routes
               : first.baseline == second.baseline;
}

Project mergeProjects(std::vector<Project> projects, std::span<const Objective> objectives,
                      Notices& notices) {
    sortCanonically(projects);
    const FrontEligibility eligibility =
        std::ranges::min(projects | std::views::transform(&Project::frontEligibility));
    Project merged{
        projects.front().instance, distinctRuns(projects, eligibility, objectives), {}, {}};
    merged.baseline = projects.front().baseline;
    std::vector<SourcePlan> all;
    for (const Project& project : projects) {
        addSourcePlans(project, merged.runs, eligibility, all);
    }
    for (std::ptrdiff_t index = 0; index < std::ssize(merged.runs); ++index) {
        merged.runs[index].id = runIdAt(index);
    }
    addPlans(merged, plansToKeep(merged, eligibility, withoutCopies(std::move(all))));
    addEarlierPlans(merged, projects);
    mergeSettings(merged, projects, notices);
    merged.markFront();
    return merged;
}

} // namespace paretour
