#include "ui/document/run_controller.h"

#include "solver/decision/improvements.h"
#include "solver/decision/quick_picks.h"
#include "solver/project/project_edits.h"
#include "ui/document/plan_text.h"
#include "ui/style/text.h"

#include <atomic>

namespace paretour::ui {

namespace {

void useDefaultEngine(SearchSettings& settings) {
    if (std::exchange(settings.algorithm, SearchSettings().algorithm) != settings.algorithm) {
        settings.parameters.clear();
    }
}

} // namespace

RunController::RunController(Document& document, QObject* parent)
    : QObject(parent), document_(&document) {
    connect(&document, &Document::opened, &worker_, &Worker::abandon);
    connect(&worker_, &Worker::failed, this, [this](const QString& message) {
        document_->endRun();
        emit failed(message);
    });
}

Project RunController::projectFor(Instance problem, const SharedPlan& carried) {
    if (isSameProblem(document_->instance(), problem)) {
        return document_->project();
    }
    if (!document_->project().plans.empty()) {
        emit statusMessage(
            tr("The problem has changed, so the plans so far are kept under “Earlier”."));
    }
    return withProblem(document_->project(), std::move(problem),
                       carried ? std::vector{document_->entryOf(carried)->id}
                               : std::vector<std::string>());
}

void RunController::start(Instance problem, SearchSettings settings, const SharedPlan& from) {
    SearchControl control;
    if (from) {
        useDefaultEngine(settings);
        control.from = from->plan;
    }
    checkSettings(settings, problem);
    run(projectFor(std::move(problem), from), settings, control);
}

void RunController::replan(Instance problem, SearchSettings settings, const SharedPlan& baseline,
                           bool withBalance) {
    const auto balance = std::ranges::find_if(settings.objectives, measuresBalance);
    const Objective third = balance != settings.objectives.end() ? *balance : Objective::Longest;
    settings.objectives = {Objective::Cost, Objective::Change};
    settings.objectives.resize(withBalance ? 3 : 2, third);
    settings.weights.clear();
    useDefaultEngine(settings);
    checkSettings(settings, problem);
    const NamedPlan named = originalOf(document_->project(), *document_->entryOf(baseline));
    document_->selectAfresh({baseline});
    const Project project = projectFor(std::move(problem), baseline);
    document_->beginRun(document_->project());
    // Measuring every plan against the baseline takes a while on a large problem.
    worker_.start([this, project, named, settings](const std::stop_token& stop,
                                                   const Worker::Deliver& deliver) {
        deliver([this, measured = withBaseline(project, named), settings, stop] {
            stop.stop_requested() ? document_->endRun() : run(measured, settings, {});
        });
    });
}

/// Selects the baseline and typical plans of the new front, unless the planner has selected several
/// plans during the run.
void RunController::showReplan() {
    const Project& project = document_->project();
    const std::vector<SharedPlan> front = project.front();
    const ProjectPlan* const baseline = project.find(project.baseline->source().id);
    if (baseline != nullptr && !front.empty() && document_->selection().size() <= 1) {
        std::vector<SharedPlan> plans = typicalPlans(front, project.objectives());
        std::ranges::stable_sort(
            plans, {}, [](const SharedPlan& plan) { return plan->evaluation[Objective::Change]; });
        // The baseline, or a plan with the same routes, may be on the front itself.
        std::erase_if(plans,
                      [&](const SharedPlan& plan) { return plan->plan == baseline->plan(); });
        plans.insert(plans.begin(), baseline->shared);
        document_->selectAfresh(plans);
        document_->viewState().setCurrentPlan(plans[plans.size() > 1 ? 1 : 0]);
    }
    emit replanned();
}

/// Applies a two-stage tabu search's threshold to the limits, and selects the plans under it.
/// Document::updateRun() leaves the limits and the selection alone, so this has to be done here.
void RunController::showThreshold(const Project& project, double threshold) {
    document_->setGoodEnough(document_->project().goodEnough.withThreshold(threshold));
    std::vector<SharedPlan> good;
    good.reserve(project.selection.size());
    for (const std::string& id : project.selection) {
        good.push_back(project.find(id)->shared);
    }
    if (!good.empty()) {
        document_->selectAfresh(good);
    }
    emit noticeMessage(
        tr("The threshold of %1 % is now the limit on the imbalance. The second stage found "
           "%2 under it; the shortlist and the matrix hold them.")
            .arg(threshold)
            .arg(countOf(good.size(), "plan")));
}

/// Reports what the front saves over an imported plan. If that plan is the only one selected, the
/// plans that beat it are selected too.
void RunController::showImprovementsOver(const ProjectPlan& imported) {
    const Project& project = document_->project();
    if (document_->selection().size() == 1 && document_->letterIndexOf(imported.shared)) {
        std::vector plans{imported.shared};
        for (const Improvement& saving :
             improvementsOver(imported.evaluation(), project.front(), project.objectives())) {
            plans.push_back(saving.by);
        }
        document_->select(plans);
    }
    emit noticeMessage(describeAgainstFront(project, imported));
}

void RunController::searchIn(const std::vector<Span>& region, const SearchSettings& budget) {
    const AlternativesRequest present = document_->project().alternativesRequest();
    SearchSettings settings = present.settings;
    settings.seconds = budget.seconds;
    settings.threads = budget.threads;
    // The seed changes with each run, so that searching the same box again finds other plans.
    settings.seed = budget.seed + document_->project().runs.size();
    settings.region = region;
    if (std::ranges::any_of(region, [&](const Span& span) {
            return std::ranges::count(settings.objectives, span.objective) == 0;
        })) {
        settings.objectives.clear();
        for (const Span& span : region) {
            if (std::ranges::count(settings.objectives, span.objective) == 0) {
                settings.objectives.push_back(span.objective);
            }
        }
    }
    run(document_->project(), settings, {{}, {}, Clock::now(), present.plans});
}

void RunController::suggest(int count, const SearchSettings& budget) {
    AlternativesRequest request = document_->project().alternativesRequest();
    request.count = count;
    request.rule = document_->viewState().distanceRule();
    request.settings.seconds = budget.seconds;
    request.settings.threads = budget.threads;
    request.settings.seed = budget.seed;
    document_->beginRun(document_->project());
    worker_.start([this, request, shared = document_->viewState().planDistance()](
                      const std::stop_token& stop, const Worker::Deliver& deliver) {
        const auto report = [&](const SearchResult& state) {
            deliver([this, share = state.progress] { emit progressed(share); });
        };
        const PlanDistance* distance = shared->get(stop);
        const Alternatives found = distance != nullptr
                                       ? suggestAlternatives(*distance, request, {stop, report})
                                       : Alternatives();
        deliver([this, found, wanted = request.count] {
            document_->endRun();
            if (!found.plans.empty()) {
                Project project = document_->project();
                project.shortlistAlternatives(found);
                document_->change(tr("suggesting alternatives"), std::move(project));
                document_->selectAfresh(found.plans);
            }
            const QString text = qt(describe(found, wanted));
            found.lacksVariety(wanted)
                ? emit tooFewAlternatives(text)
                : emit statusMessage(
                      tr("Shortlisted: %1 The tab “Shortlist” says what each offers.").arg(text));
        });
    });
}

void RunController::run(Project earlier, const SearchSettings& settings, SearchControl control) {
    const std::shared_ptr<const Instance> instance = earlier.instance;
    control.baseline = earlier.baseline;
    const auto projectWithRun = [earlier = std::make_shared<const Project>(std::move(earlier)),
                                 settings](const SearchResult& found) {
        Project project = *earlier;
        project.addRun(settings, found);
        return project;
    };
    document_->beginRun(projectWithRun({}));
    worker_.start([this, instance, settings, control,
                   projectWithRun](const std::stop_token& stop, const Worker::Deliver& deliver) {
        // A window that draws slowly skips snapshots instead of falling behind.
        const auto isSnapshotPending = std::make_shared<std::atomic<bool>>(false);
        const auto report = [&](const SearchResult& found) {
            if (!isSnapshotPending->exchange(true)) {
                deliver([this, project = projectWithRun(found), found, isSnapshotPending] {
                    if (!found.front.empty()) {
                        document_->updateRun(project);
                    }
                    emit progressed(found.progress);
                    *isSnapshotPending = false;
                });
            }
        };
        if (const std::vector<Unserved> impossible = impossibleStops(*instance);
            !impossible.empty()) {
            deliver([this, text = describeImpossible(*instance, impossible)] {
                emit noticeMessage(text);
            });
        }
        const SearchResult result =
            solve(*instance, settings,
                  {stop, report, Clock::now(), control.known, control.baseline, control.from});
        deliver([this, project = projectWithRun(result), result] { finish(project, result); });
    });
}

void RunController::finish(const Project& project, const SearchResult& result) {
    if (!result.front.empty()) {
        document_->updateRun(project);
    }
    document_->endRun();
    const SearchSettings& settings = project.runs.back().settings;
    const bool isReplan = std::ranges::count(settings.objectives, Objective::Change) > 0;
    if (isReplan && settings.region.empty() && !result.front.empty()) {
        showReplan();
    }
    if (result.threshold && !result.front.empty()) {
        showThreshold(project, *result.threshold);
    }
    const auto imported = std::ranges::find(
        project.plans, Origin::Import, [](const ProjectPlan& plan) { return plan.shared->origin; });
    if (result.outOfMemory) {
        emit failed(tr("The search ran out of memory, and the plans that it had found are kept. "
                       "With fewer threads it needs less."));
    } else if (!result.obstacle.empty()) {
        emit failed(tr("No feasible plan: %1.").arg(qt(result.obstacle)));
    } else if (result.front.empty()) {
        emit noticeMessage(tr("The search found no plan that improves on those there."));
    } else if (!settings.region.empty()) {
        emit statusMessage(
            tr("The search added %1 to the front.").arg(countOf(result.front.size(), "plan")));
    } else if (const int unserved = result.front.front()->evaluation.unserved; unserved > 0) {
        const int stops = project.instance->stopCount();
        emit noticeMessage(
            tr("The plans serve %1 of %2 stops%3. The maps cross the others out, and the "
               "tab “Not served” says why.")
                .arg(stops - unserved)
                .arg(stops)
                .arg(result.remedy.empty() ? "" : "; " + qt(result.remedy)));
    } else if (imported != project.plans.end() && !isReplan) {
        showImprovementsOver(*imported);
    }
}

} // namespace paretour::ui
