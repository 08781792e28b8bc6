#include "ui/editing/editor.h"

#include "solver/decision/tidy.h"
#include "solver/model/errors.h"
#include "solver/model/problem_edits.h"
#include "solver/project/project_edits.h"
#include "solver/project/road_travel.h"
#include "ui/document/plan_text.h"
#include "ui/style/text.h"

#include <QWidget>

namespace paretour::ui {

Editor::Editor(Document& document) : document_(&document) {
    connect(&document, &Document::plansChanged, &worker_, &Worker::abandon);
    connect(this, &Editor::edited, &worker_, &Worker::abandon);
    connect(&worker_, &Worker::failed, this, &Editor::failed);
    // A waiting edit belongs to the problem that it was made on, and cannot join a running search.
    for (const auto signal :
         {&Document::opened, &Document::problemChanged, &Document::runningChanged}) {
        connect(&document, signal, this, &Editor::cancelRoads);
    }
    connect(&roadWorker_, &Worker::failed, this, [this](const QString& message) {
        setFindingRoads(false);
        emit failed(message);
    });
}

bool Editor::tryEdit(const QString& errorPrefix, const std::function<void()>& edit) {
    if (!isReady()) {
        emit statusMessage(isFindingRoads_ ? tr("Wait until the roads are found.")
                                           : tr("Stop the search before you edit."));
        return false;
    }
    try {
        emit edited();
        edit();
        return true;
    } catch (const UsageError& error) {
        emit failed(tr("%1: %2.").arg(errorPrefix, qt(error.what())));
        return false;
    }
}

void Editor::previewMove(const SharedPlan& plan, int stop, const Destination& destination,
                         const QWidget& view) {
    Plan moved = withStopMoved(plan->plan, stop, destination);
    const ViewState::MovePreview& shown = document_->viewState().movePreview();
    if (moved == plan->plan) {
        endPreview();
    } else if (!shown.result || shown.result->plan != moved) {
        document_->viewState().setMovePreview(
            {plan,
             evaluated(document_->instance(), document_->project().baseline, std::move(moved),
                       Origin::Edit),
             stop, QRect(view.mapToGlobal(QPoint()), view.size())});
    }
}

void Editor::changePlan(const QString& undoText, const SharedPlan& source,
                        const std::function<Plan()>& make) {
    endPreview();
    tryEdit(tr("Cannot edit the plan"), [&, source] {
        const ProjectPlan* const entry = document_->entryOf(source);
        Plan plan = entry != nullptr ? make() : source->plan;
        if (plan == source->plan) {
            emit statusMessage(tr("The plan stays as it is."));
            return;
        }
        const QString sourceId = qt(entry->id);
        document_->change(undoText,
                          withEditedPlan(document_->project(), entry->id, std::move(plan)));
        const ProjectPlan edited = document_->project().plans.back();
        addToSelection(edited.shared, source);
        const QString effect = describeChanges(document_->project().objectives(),
                                               edited.evaluation(), source->evaluation);
        emit statusMessage(
            qt(edited.id) == sourceId
                ? tr("%1: %2").arg(sourceId, effect)
                : tr("%1 is %2 with your edit: %3").arg(qt(edited.id), sourceId, effect));
    });
}

/// Selects `plan` and makes it current. If so many plans are selected that the maps are small
/// already, it replaces `source` in the selection.
void Editor::addToSelection(const SharedPlan& plan, const SharedPlan& source) {
    constexpr std::size_t crowded = 6;
    if (document_->selection().size() >= crowded && document_->letterIndexOf(source) &&
        !document_->letterIndexOf(plan)) {
        document_->replaceSelected(source, plan);
    }
    document_->selectAsCurrent(plan);
}

void Editor::moveStop(const SharedPlan& plan, int stop, const Destination& destination) {
    changePlan(tr("moving a stop"), plan,
               [&] { return withStopMoved(plan->plan, stop, destination); });
}

void Editor::reverseRoute(const SharedPlan& plan, int route) {
    changePlan(tr("reversing a route"), plan, [&] { return withRouteReversed(plan->plan, route); });
}

void Editor::tidyRoute(const SharedPlan& plan, int route) {
    tryEdit({}, [&] {
        if (document_->entryOf(plan) == nullptr) {
            emit statusMessage(tr("The plan stays as it is."));
            return;
        }
        worker_.start([this, plan, route, instance = document_->project().instance](
                          const std::stop_token& stop, const Worker::Deliver& deliver) {
            if (!stop.stop_requested()) {
                deliver([this, plan, tidied = withRouteReoptimised(*instance, plan->plan, route)] {
                    changePlan(tr("tidying a route"), plan, [&] { return tidied; });
                });
            }
        });
    });
}

void Editor::addPlan(NamedPlan plan) {
    tryEdit({}, [&] {
        document_->change(tr("bringing a plan"),
                          withImportedPlan(document_->project(), std::move(plan)));
        addToSelection(SharedPlan(document_->project().plans.back().shared));
    });
}

void Editor::carryOver(const std::string& earlierId) {
    tryEdit({}, [&, earlierId] {
        if (document_->project().find(earlierId) == nullptr) {
            document_->change(tr("bringing a plan back"),
                              withEarlierPlan(document_->project(), earlierId));
        }
        addToSelection(SharedPlan(document_->project().find(earlierId)->shared));
    });
}

void Editor::forgetEarlierPlans() {
    tryEdit({}, [&] {
        Project project = document_->project();
        project.earlier.clear();
        document_->change(tr("forgetting the earlier plans"), std::move(project));
    });
}

void Editor::changeLocks(const QString& undoText, const std::function<std::vector<Lock>()>& make) {
    tryEdit(tr("Cannot lock"), [&] {
        std::vector<Lock> locks = make();
        if (locks == document_->instance().locks) {
            return;
        }
        document_->change(undoText, withLocks(document_->project(), std::move(locks)));
        const auto breaking = std::ranges::count_if(document_->project().plans, breaksALock,
                                                    &ProjectPlan::evaluation);
        emit statusMessage(
            tr("Locked vehicles: %1. Plans that break a lock, and so are off the front: %2.")
                .arg(document_->instance().locks.size())
                .arg(breaking));
        QStringList unmet;
        for (const std::string& sentence : unmeetableLocks(document_->instance(), false)) {
            unmet << asSentence(sentence);
        }
        if (!unmet.isEmpty()) {
            emit noticeMessage(unmet.join('\n'));
        }
    });
}

void Editor::lock(const SharedPlan& plan, int stop, LockKind kind) {
    changeLocks(tr("locking"),
                [&] { return locksWith(document_->instance(), plan->plan, stop, kind); });
}

void Editor::unlockStop(int stop) {
    changeLocks(tr("unlocking"), [&] { return locksWithout(document_->instance().locks, stop); });
}

void Editor::unlockRoute(std::optional<int> route) {
    changeLocks(tr("unlocking"), [&] {
        std::vector<Lock> locks = document_->instance().locks;
        std::erase_if(locks,
                      [&](const Lock& lock) { return lock.route == route.value_or(lock.route); });
        return locks;
    });
}

std::vector<std::string> Editor::carriedIds() const {
    const Project& project = document_->project();
    std::vector<std::string> ids = project.shortlist;
    for (const ProjectPlan& plan : document_->selectedPlans()) {
        ids.push_back(plan.id);
    }
    return ids;
}

void Editor::commitProblem(const QString& undoText, Project project, const QStringList& notices) {
    const bool retiresPlans = project.earlier.size() > document_->project().earlier.size();
    const std::shared_ptr<const Instance> before = document_->project().instance;
    document_->changeProblem(undoText, std::move(project));
    const Instance& instance = document_->instance();
    QStringList lines;
    if (retiresPlans) {
        lines << tr(
            "The problem has changed. Its plans are kept under “Earlier”, and the selected ones "
            "are carried over. Re-plan from one of them, or solve afresh.");
    }
    lines << notices;
    if (notices.isEmpty() && instance.travel.partlyEstimated && !before->travel.partlyEstimated) {
        lines << tr(
            "The matrix has nothing on this place, so its distances and times are estimates.");
    }
    std::ranges::transform(droppedLocks(*before, instance), std::back_inserter(lines), asSentence);
    std::ranges::transform(unmeetableLocks(instance, true), std::back_inserter(lines), asSentence);
    worker_.start([this, lines, retiresPlans, problem = document_->project().instance](
                      const std::stop_token& stop, const Worker::Deliver& deliver) {
        if (stop.stop_requested()) {
            return;
        }
        QStringList allLines = lines;
        if (const std::vector<Unserved> impossible = impossibleStops(*problem);
            !impossible.empty()) {
            allLines << describeImpossible(*problem, impossible);
        }
        deliver([this, allLines, retiresPlans] { reportProblemChange(allLines, retiresPlans); });
    });
}

void Editor::reportProblemChange(const QStringList& lines, bool retiresPlans) {
    // A banner would shift the views under the mouse, so the routine message alone goes to the
    // status bar.
    if (retiresPlans && lines.size() == 1) {
        emit statusMessage(lines.front());
    } else if (!lines.isEmpty()) {
        emit noticeMessage(lines.join('\n'));
    }
}

bool Editor::changeProblem(const QString& undoText, const QString& errorPrefix,
                           const std::function<Instance()>& make,
                           const std::function<void()>& then) {
    return tryEdit(errorPrefix, [&] {
        ProblemEdit edit{undoText, errorPrefix, make(), then};
        const Instance& before = document_->instance();
        // A project does not store the URL of a server, so its source may be empty.
        if (needsNewRoadLegs(before, edit.problem) && !before.travel.roads->source.empty()) {
            findRoadLegs(std::move(edit), before.travel.roads->source);
        } else if (edit.problem != before) {
            commitEdit(std::move(edit));
        }
    });
}

void Editor::commitEdit(ProblemEdit edit) {
    Project project = withProblem(document_->project(), std::move(edit.problem), carriedIds());
    project.importReport.merge({edit.warnings, {}});
    commitProblem(edit.undoText, std::move(project), edit.notices);
    if (edit.then) {
        edit.then();
    }
}

void Editor::moveNode(int node, Point position) {
    changeProblem(tr("moving a place"), tr("Cannot move it there"), [&] {
        Node moved = document_->instance().nodes[node];
        moved.position = {position.x, position.y, moved.position.z};
        return withNode(document_->instance(), node, std::move(moved));
    });
}

void Editor::addStop(std::optional<Point> position) {
    const auto make = [&] {
        Node node;
        node.id = freeStopId(document_->project());
        node.position = position.value_or(document_->instance().nodes.front().position);
        return withNewStop(document_->instance(), std::move(node));
    };
    changeProblem(tr("adding a stop"), tr("Cannot add a stop"), make,
                  [this] { emit stopAdded(document_->instance().nodeCount() - 1); });
}

void Editor::removeStops(const std::vector<int>& stops) {
    changeProblem(tr("removing %1").arg(countOf(stops.size(), "stop")), tr("Cannot remove that"),
                  [&] { return withoutStops(document_->instance(), stops); });
}

void Editor::loseVehicle(const SharedPlan& plan, int route) {
    tryEdit({}, [&, plan] {
        if (const ProjectPlan* const entry = document_->entryOf(plan)) {
            const std::string id = entry->id;
            commitProblem(tr("taking a vehicle out"),
                          withVehicleLost(document_->project(), id, route, carriedIds()));
            addToSelection(SharedPlan(document_->project().find(id)->shared));
        }
    });
}

} // namespace paretour::ui
