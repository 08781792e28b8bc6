#include "solver/project/project_edits.h"

#include "solver/model/locks.h"
#include "solver/model/problem_edits.h"
#include "solver/text/numbers.h"

#include <fmt/format.h>

#include <utility>

namespace paretour {
namespace {

using SharedNamedPlan = std::shared_ptr<const NamedPlan>;

bool haveSameCounts(const Instance& before, const Instance& after) {
    return before.nodeCount() == after.nodeCount() && before.typeCount() == after.typeCount();
}

bool differsOnlyInNames(const Instance& before, Instance after) {
    for (int node = 0; node < after.nodeCount() && haveSameCounts(before, after); ++node) {
        after.nodes[node].id = before.nodes[node].id;
        after.nodes[node].name = before.nodes[node].name;
        after.nodes[node].extras = before.nodes[node].extras;
    }
    for (int type = 0; type < after.typeCount() && haveSameCounts(before, after); ++type) {
        after.fleet[type].name = before.fleet[type].name;
        after.fleet[type].extras = before.fleet[type].extras;
    }
    return isSameProblem(before, std::move(after));
}

/// Returns the plan with the new names of its stops and vehicles. It records the names of removed
/// stops, and marks the routes of removed vehicle types as lost.
SharedNamedPlan adaptedToEdit(const SharedNamedPlan& plan, const Instance& before,
                              const Instance& after) {
    NamedPlan result = haveSameCounts(before, after) ? renamed(*plan, before, after) : *plan;
    if (after.nodeCount() < before.nodeCount()) {
        // The stops that stay are in the same order.
        for (int node = 0, kept = 0; node < before.nodeCount(); ++node) {
            const Node& former = before.nodes[node];
            if (kept < after.nodeCount() && after.nodes[kept].id == former.id) {
                ++kept;
            } else if (!former.name.empty()) {
                result.formerNames[former.id] = former.name;
            }
        }
    }
    for (NamedRoute& route : result.routes) {
        const auto has = [&](const Instance& instance) {
            return std::ranges::count(instance.fleet, route.vehicle, &VehicleType::name) > 0;
        };
        route.isLost =
            route.isLost || (after.typeCount() < before.typeCount() && has(before) && !has(after));
    }
    return result == *plan ? plan : std::make_shared<const NamedPlan>(std::move(result));
}

SharedPlan carriedOver(const Project& project, const NamedPlan& plan, Origin origin) {
    return evaluated(*project.instance, project.baseline, carried(*project.instance, plan).plan,
                     origin);
}

void evaluateAnew(Project& project) {
    const Instance& instance = *project.instance;
    if (project.baseline) {
        project.baseline = std::make_shared<const Baseline>(instance, project.baseline->source());
    }
    for (ProjectPlan& plan : project.plans) {
        plan.shared = evaluated(instance, project.baseline, plan.plan(), plan.shared->origin);
    }
    project.markFront();
}

void recordAsEarlierPlans(Project& project) {
    std::map<std::string, std::size_t> recorded;
    int problem = 1;
    for (std::size_t index = 0; index < project.earlier.size(); ++index) {
        recorded[project.earlier[index].routes->id] = index;
        problem = std::max(problem, project.earlier[index].problem + 1);
    }
    for (ProjectPlan& plan : project.plans) {
        if (!plan.original) {
            plan.original = std::make_shared<const NamedPlan>(originalOf(project, plan));
        }
        const auto [place, isNew] = recorded.try_emplace(plan.id, project.earlier.size());
        if (isNew) {
            project.earlier.push_back({plan.original, problem, {}, {}, plan.evaluation().values});
        }
        project.earlier[place->second].name = plan.name;
        project.earlier[place->second].note = plan.note;
    }
    project.runs.clear();
    project.baseline.reset();
}

Project withNewInstance(Project project, Instance problem, std::span<const std::string> carriedIds,
                        bool keepsPlans) {
    if (!keepsPlans) {
        recordAsEarlierPlans(project);
        std::erase_if(project.plans, [&](const ProjectPlan& plan) {
            return std::ranges::count(carriedIds, plan.id) == 0;
        });
        for (std::vector<std::string>* ids : {&project.shortlist, &project.selection}) {
            std::erase_if(*ids, [&](const std::string& id) { return project.find(id) == nullptr; });
        }
    }
    const std::shared_ptr<const Instance> before =
        std::exchange(project.instance, std::make_shared<const Instance>(std::move(problem)));
    const Instance& after = *project.instance;
    for (EarlierPlan& plan : project.earlier) {
        plan.routes = adaptedToEdit(plan.routes, *before, after);
    }
    for (ProjectPlan& plan : project.plans) {
        plan.original = plan.original ? adaptedToEdit(plan.original, *before, after) : nullptr;
        if (!keepsPlans) {
            plan.shared = carriedOver(project, *plan.original, Origin::EarlierProblem);
            plan.forgetRun();
        }
    }
    if (project.baseline) {
        project.baseline = std::make_shared<const Baseline>(
            after, renamed(project.baseline->source(), *before, after));
    }
    evaluateAnew(project);
    return project;
}

} // namespace

NamedPlan originalOf(const Project& project, const ProjectPlan& plan) {
    return plan.original ? *plan.original : namedPlanOf(*project.instance, plan.plan(), plan.id);
}

Project withProblem(Project project, Instance problem, std::span<const std::string> carriedIds) {
    const bool keepsPlans = differsOnlyInNames(*project.instance, problem);
    return withNewInstance(std::move(project), std::move(problem), carriedIds, keepsPlans);
}

Project withVehicleLost(Project project, const std::string& planId, int route,
                        std::span<const std::string> carriedIds) {
    Instance problem =
        withoutVehicle(*project.instance, project.find(planId)->plan().routes[route].type, route);
    std::vector<std::string> ids(carriedIds.begin(), carriedIds.end());
    ids.push_back(planId);
    project = withNewInstance(std::move(project), std::move(problem), ids, false);
    ProjectPlan& plan = *std::ranges::find(project.plans, planId, &ProjectPlan::id);
    NamedPlan named = *plan.original;
    named.routes[route].isLost = true;
    plan.shared = carriedOver(project, named, Origin::EarlierProblem);
    plan.original = std::make_shared<const NamedPlan>(std::move(named));
    project.markFront();
    return project;
}

Project withLocks(Project project, std::vector<Lock> locks) {
    Instance instance = *project.instance;
    instance.locks = std::move(locks);
    project.instance = std::make_shared<const Instance>(std::move(instance));
    // These points have no plans, so it is unknown which of them keep the locks.
    for (Run& run : project.runs) {
        run.front.clear();
    }
    for (ProjectPlan& plan : project.plans) {
        if (!project.baseline && plan.shared->origin == Origin::Search) {
            plan.shared = std::make_shared<const EvaluatedPlan>(
                EvaluatedPlan{numberedForLocks(*project.instance, plan.plan()), {}});
        }
    }
    evaluateAnew(project);
    return project;
}

Project withBaseline(Project project, NamedPlan baseline) {
    if (project.baseline && project.baseline->source() == baseline) {
        return project;
    }
    const Instance& instance = *project.instance;
    project.baseline = std::make_shared<const Baseline>(instance, std::move(baseline));
    for (ProjectPlan& plan : project.plans) {
        const Origin origin = plan.shared->origin;
        const bool keepsNumbers = origin != Origin::Search || !plan.evaluation().keepsLimits() ||
                                  plan.id == project.baseline->source().id;
        plan.shared = keepsNumbers ? evaluated(instance, project.baseline, plan.plan(), origin)
                                   : numberedAndEvaluated(instance, project.baseline, plan.plan());
    }
    for (Run& run : project.runs) {
        if (std::ranges::count(run.settings.objectives, Objective::Change) > 0) {
            run.history.clear();
            run.front.clear();
        }
    }
    project.markFront();
    return project;
}

Project withEditedPlan(Project project, const std::string& sourceId, Plan plan) {
    ProjectPlan edited = *project.find(sourceId);
    if (edited.shared->origin == Origin::Edit &&
        std::ranges::count(project.shortlist, sourceId) == 0 &&
        !(project.baseline && project.baseline->source().id == sourceId)) {
        std::erase_if(project.plans,
                      [&](const ProjectPlan& other) { return other.id == sourceId; });
    } else {
        edited = {project.freePlanId(), {}, false, {}};
    }
    edited.shared = evaluated(*project.instance, project.baseline, std::move(plan), Origin::Edit);
    project.plans.push_back(std::move(edited));
    project.markFront();
    return project;
}

Project withImportedPlan(Project project, NamedPlan plan) {
    const std::string name = std::exchange(plan.id, project.freePlanId());
    project.plans.push_back({plan.id, carriedOver(project, plan, Origin::Import), false, {}, name});
    project.plans.back().original = std::make_shared<const NamedPlan>(std::move(plan));
    project.markFront();
    return project;
}

Project withEarlierPlan(Project project, const std::string& id) {
    for (const EarlierPlan& plan : project.earlier) {
        if (plan.routes->id == id && project.find(id) == nullptr) {
            project.plans.push_back({id,
                                     carriedOver(project, *plan.routes, Origin::EarlierProblem),
                                     false,
                                     {},
                                     plan.name,
                                     plan.note,
                                     false,
                                     plan.routes});
        }
    }
    project.markFront();
    return project;
}

std::string freeStopId(const Project& project) {
    std::int64_t highest = 0;
    const auto note = [&](const std::string& id) {
        highest = std::max<std::int64_t>(highest, parseNumber<int>(id).value_or(0));
    };
    const auto noteAll = [&](const NamedPlan* plan) {
        for (std::size_t route = 0; plan != nullptr && route < plan->routes.size(); ++route) {
            std::ranges::for_each(plan->routes[route].stops, note);
        }
    };
    std::ranges::for_each(project.instance->nodes, note, &Node::id);
    for (const EarlierPlan& plan : project.earlier) {
        noteAll(plan.routes.get());
    }
    for (const ProjectPlan& plan : project.plans) {
        noteAll(plan.original.get());
    }
    noteAll(project.baseline ? &project.baseline->source() : nullptr);
    while (std::ranges::count(project.instance->nodes, std::to_string(highest + 1), &Node::id) >
           0) {
        ++highest;
    }
    return std::to_string(highest + 1);
}

} // namespace paretour
