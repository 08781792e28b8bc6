#include "solver/project/project.h"

#include "solver/decision/improvements.h"
#include "solver/decision/quick_picks.h"
#include "solver/methods/method.h"
#include "solver/model/objective_text.h"
#include "solver/pareto/ranking.h"
#include "solver/text/lists.h"
#include "solver/text/numbers.h"

#include <fmt/format.h>

#include <utility>

namespace paretour {
namespace {

/// Returns one more than the highest number in ids such as "P12".
template <typename Items>
std::int64_t nextNumber(const Items& items) {
    std::int64_t highest = 0;
    for (const auto& item : items) {
        const std::string_view digits = std::string_view(item.id).substr(item.id.empty() ? 0 : 1);
        highest = std::max<std::int64_t>(highest, parseNumber<int>(digits).value_or(0));
    }
    return highest + 1;
}

std::int64_t nextPlanNumber(const Project& project) {
    const auto routesOf = [](const EarlierPlan& plan) -> const NamedPlan& { return *plan.routes; };
    return std::max(nextNumber(project.plans),
                    nextNumber(project.earlier | std::views::transform(routesOf)));
}

void adoptThreshold(Project& project, double threshold, const std::string& run) {
    project.goodEnough = project.goodEnough.withThreshold(threshold);
    project.selection.clear();
    for (const ProjectPlan& plan : project.plans) {
        if (plan.run == run && plan.isUnderThreshold) {
            project.selection.push_back(plan.id);
            if (std::ranges::count(project.shortlist, plan.id) == 0) {
                project.shortlist.push_back(plan.id);
            }
        }
    }
}

} // namespace

std::string Run::methodLabel() const {
    const auto method = std::ranges::find(methods(), settings.algorithm, &Method::name);
    return method == methods().end() ? settings.algorithm : std::string(method->label);
}

std::vector<LabelledPlan> labelledPlans(std::span<const ProjectPlan> plans) {
    std::vector<LabelledPlan> labelled;
    labelled.reserve(plans.size());
    for (const ProjectPlan& plan : plans) {
        labelled.push_back({plan.id, plan.shared, plan.name, plan.note});
    }
    return labelled;
}

const ProjectPlan* Project::find(std::string_view id) const {
    const auto found = std::ranges::find(plans, id, &ProjectPlan::id);
    return found == plans.end() ? nullptr : &*found;
}

std::string Project::freePlanId() const {
    return fmt::format("P{}", nextPlanNumber(*this));
}

std::vector<SharedPlan> Project::front() const {
    std::vector<SharedPlan> result;
    for (const ProjectPlan& plan : plans) {
        if (plan.onFront) {
            result.push_back(plan.shared);
        }
    }
    return result;
}

std::vector<std::string> Project::improvementsOver(const ProjectPlan& plan) const {
    std::vector<std::string> sentences;
    const std::vector<Objective> chosen = objectives();
    for (const Improvement& improvement :
         paretour::improvementsOver(plan.evaluation(), front(), chosen)) {
        sentences.push_back(fmt::format(
            "{} has {}", std::ranges::find(plans, improvement.by, &ProjectPlan::shared)->id,
            describe(improvement, plan.evaluation(), chosen)));
    }
    return sentences;
}

const ProjectPlan& Project::reference() const {
    const std::vector<Objective> chosen = objectives();
    const bool hasFront = std::ranges::any_of(plans, &ProjectPlan::onFront);
    std::vector<SharedPlan> candidates;
    for (const ProjectPlan& plan : plans) {
        if (plan.onFront == hasFront) {
            candidates.push_back(plan.shared);
        }
    }
    return *std::ranges::find(plans, bestIn(candidates, chosen, chosen.front()),
                              &ProjectPlan::shared);
}

void Project::addRun(const SearchSettings& settings, const SearchResult& result) {
    Run run{fmt::format("R{}", nextNumber(runs)),
            settings,
            result.seconds,
            result.iterations,
            result.stopped,
            result.complete,
            {},
            result.history,
            result.remedy};
    run.settings.threads = result.threads;
    const std::size_t first = plans.size();
    std::int64_t number = nextPlanNumber(*this);
    for (const std::vector<SharedPlan>* found : {&result.front, &result.others}) {
        for (const SharedPlan& plan : *found) {
            plans.push_back({fmt::format("P{}", number++), plan, true, run.id});
        }
    }
    if (result.bestForWeights) {
        run.bestForWeights = plans[first + *result.bestForWeights].id;
        shortlist.push_back(run.bestForWeights);
    }
    for (const WeightedPlan& weighted : result.weighted) {
        ProjectPlan& plan = *std::ranges::find(plans | std::views::drop(first), weighted.plan,
                                               &ProjectPlan::shared);
        plan.weights.insert(weighted.weights);
        plan.isUnderThreshold = plan.isUnderThreshold || weighted.isUnderThreshold;
    }
    if (result.threshold) {
        adoptThreshold(*this, *result.threshold, run.id);
    }
    runs.push_back(std::move(run));
    markFront();
}

void Project::removeRun(const std::string& id) {
    std::erase_if(runs, [&](const Run& run) { return run.id == id; });
    std::erase_if(plans, [&](const ProjectPlan& plan) {
        return plan.run == id && std::ranges::count(shortlist, plan.id) == 0;
    });
    for (ProjectPlan& plan : plans) {
        plan.run = plan.run == id ? "" : plan.run;
    }
    std::erase_if(selection,
                  [&](const std::string& selected) { return find(selected) == nullptr; });
    markFront();
}

void Project::addOffFront(const SharedPlan& plan) {
    if (std::ranges::count(plans, plan, &ProjectPlan::shared) == 0) {
        plans.push_back({freePlanId(), plan, false, runs.back().id});
    }
}

int Project::fewestUnserved() const {
    const int fewest = frontEligibility().unserved;
    return fewest == unlimitedCount ? 0 : fewest;
}

FrontEligibility Project::frontEligibility() const {
    FrontEligibility strictest;
    for (const ProjectPlan& plan : plans) {
        if (plan.shared->isSound()) {
            strictest = std::min(strictest, FrontEligibility{plan.evaluation().unserved,
                                                             instance->fewestVehiclesFirst
                                                                 ? plan.plan().vehiclesUsed()
                                                                 : unlimitedCount});
        }
    }
    return strictest;
}

void Project::markFront() {
    const FrontEligibility own = frontEligibility();
    const std::vector<Objective> chosen = objectives();
    std::vector<ProjectPlan*> eligible;
    std::vector<Scores> scores;
    for (ProjectPlan& plan : plans) {
        plan.onFront = false;
        if (own.admits(plan.evaluation())) {
            eligible.push_back(&plan);
            scores.push_back(scoresOf(plan.evaluation(), chosen));
        }
    }
    for (const int index : nonDominated(scores)) {
        eligible[index]->onFront = true;
    }
}

std::vector<Objective> Project::objectives() const {
    return runs.empty() ? SearchSettings().objectives : runs.back().settings.objectives;
}

std::vector<Objective> Project::shownObjectives() const {
    std::vector<Objective> shown = objectives();
    for (const Objective basic : {Objective::Cost, Objective::Vehicles}) {
        if (std::ranges::count(shown, basic) == 0) {
            shown.push_back(basic);
        }
    }
    return shown;
}

std::vector<double> Project::valuesOf(Objective objective) const {
    std::vector<double> values;
    values.reserve(plans.size());
    for (const ProjectPlan& plan : plans) {
        values.push_back(plan.evaluation()[objective]);
    }
    return values;
}

bool Project::isBestForWeights(const ProjectPlan& plan) const {
    return !runs.empty() && runs.back().bestForWeights == plan.id;
}

std::string Project::describeWeights(const ProjectPlan& plan) const {
    const auto run = std::ranges::find(runs, plan.run, &Run::id);
    if (run == runs.end() || plan.weights.empty()) {
        return {};
    }
    std::vector<std::string> firsts;
    firsts.reserve(plan.weights.size());
    for (const std::vector<double>& weights : plan.weights) {
        firsts.push_back(formatNumber(weights.front(), 3));
    }
    firsts.erase(std::ranges::unique(firsts).begin(), firsts.end());
    return fmt::format("best for the weight{} {} on {}", firsts.size() > 1 ? "s" : "",
                       someOf(firsts), wordsFor(run->settings.objectives.front()));
}

AcceptanceLimits Project::limits() const {
    const int unserved = fewestUnserved();
    double cheapest = unlimited;
    for (const ProjectPlan& plan : plans) {
        if (instance->fewestVehiclesFirst ? plan.onFront
                                          : plan.evaluation().servesAllBut(unserved)) {
            cheapest = std::min(cheapest, plan.evaluation()[Objective::Cost]);
        }
    }
    return {goodEnough, cheapest, unserved, FrontBand(front(), objectives())};
}

const ProjectPlan* Project::lighterThan(const ProjectPlan& plan) const {
    // A re-plan that changes less usually adds work, but it does not claim to be fairer.
    if (baseline && std::ranges::none_of(objectives(), measuresBalance)) {
        return nullptr;
    }
    const auto found = std::ranges::find_if(plans, [&](const ProjectPlan& other) {
        return other.shared->isSound() &&
               other.evaluation().servesAllBut(plan.evaluation().unserved) &&
               addsWorkTo(plan.evaluation(), other.evaluation());
    });
    return found == plans.end() ? nullptr : &*found;
}

AlternativesRequest Project::alternativesRequest() const {
    AlternativesRequest request;
    request.limits = limits();
    request.baseline = baseline;
    request.settings.objectives = objectives();
    request.settings.allowDetours = !runs.empty() && runs.back().settings.allowDetours;
    for (const ProjectPlan& plan : plans) {
        request.plans.push_back(plan.shared);
        if (plan.pinned) {
            request.pinned.push_back(plan.shared);
        }
    }
    return request;
}

void Project::shortlistAlternatives(const Alternatives& alternatives) {
    const std::vector<std::string> earlier = std::exchange(shortlist, {});
    std::int64_t number = nextPlanNumber(*this);
    for (const std::vector<SharedPlan>* found : {&alternatives.plans, &alternatives.frontGains}) {
        for (const SharedPlan& plan : *found) {
            if (std::ranges::count(plans, plan, &ProjectPlan::shared) == 0) {
                plans.push_back({fmt::format("P{}", number++), plan, false, {}});
            }
        }
    }
    for (const SharedPlan& plan : alternatives.plans) {
        shortlist.push_back(std::ranges::find(plans, plan, &ProjectPlan::shared)->id);
    }
    selection = shortlist;
    for (const std::string& id : earlier) {
        const ProjectPlan& plan = *find(id);
        if ((plan.pinned || !plan.name.empty() || !plan.note.empty()) &&
            std::ranges::count(shortlist, id) == 0) {
            shortlist.push_back(id);
        }
    }
    markFront();
}

ComparedRun Project::comparedRunOf(const Run& run, std::span<const Objective> compared,
                                   FrontEligibility strictest) const {
    ComparedRun result{run.seconds, {}, {}};
    const FrontEligibility ownEligibility = frontEligibility();
    strictest = std::min(strictest, ownEligibility);
    for (const ProjectPlan& plan : plans) {
        if (plan.run == run.id && strictest.admits(plan.evaluation())) {
            result.points.push_back(scoresOf(plan.evaluation(), compared));
        }
    }
    const std::vector<Objective>& own = run.settings.objectives;
    std::vector<std::size_t> places;
    for (const Objective objective : compared) {
        places.push_back(std::ranges::find(own, objective) - own.begin());
        if (places.back() == own.size()) {
            return result;
        }
    }
    const auto reordered = [&](std::vector<Scores> points) {
        for (Scores& point : points) {
            const Scores written = std::exchange(point, {});
            std::ranges::transform(places, point.begin(),
                                   [&](std::size_t k) { return written[k]; });
        }
        return points;
    };
    if (!run.front.empty() && strictest == ownEligibility) {
        result.points = reordered(run.front);
    }
    for (const Milestone& milestone : run.history) {
        result.history.push_back({milestone.seconds, reordered(milestone.points)});
    }
    return result;
}

Project projectOf(std::shared_ptr<const Instance> instance, const SearchSettings& settings,
                  const SearchResult& result) {
    Project project{std::move(instance), {}, {}, {}};
    project.addRun(settings, result);
    return project;
}

bool isSameProblem(const Instance& first, Instance second) {
    const auto areEqual = [](const Matrix* one, const Matrix* other) {
        return one == other || *one == *other;
    };
    // Matrices are compared by their cells, and what only serves to draw roads is not compared.
    if (std::ranges::equal(first.travel.matrices(), std::as_const(second.travel).matrices(),
                           areEqual)) {
        Travel own = first.travel;
        const auto shared = own.matrices();
        const auto replaced = second.travel.matrices();
        for (std::size_t index = 0; index < shared.size(); ++index) {
            *replaced[index] = *shared[index];
        }
    }
    second.travel.roads = first.travel.roads;
    second.name = first.name;
    second.comment = first.comment;
    return first == second;
}

} // namespace paretour
