#include "ui/document/document.h"

#include "solver/decision/quick_picks.h"
#include "ui/document/undo_step.h"

#include <set>

namespace paretour::ui {

void Document::open(Project project, Layout layout, QString path) {
    opened_ = project.instance;
    layout_ = std::move(layout);
    path_ = std::move(path);
    beforeRun_.reset();
    savedRevision_ = ++lastRevision_;
    state_ = {std::move(project), {}, savedRevision_, false, opened_};
    const Project& loaded = state_.project;
    for (const std::string& id : loaded.selection.empty() ? loaded.shortlist : loaded.selection) {
        state_.selection.push_back({loaded.find(id)->shared, static_cast<int>(selection().size())});
    }
    viewState_.resolveShownPlans();
    undoStack_.clear();
    emit opened();
    emit runningChanged();
    setState(state_);
    emit goodEnoughChanged();
    selectTypicalPlans();
}

std::optional<int> Document::letterIndexOf(const SharedPlan& plan) const {
    const auto found = std::ranges::find(selection(), plan, &SelectedPlan::plan);
    return found == selection().end() ? std::nullopt : std::optional(found->letterIndex);
}

const ProjectPlan* Document::entryOf(const SharedPlan& plan) const {
    const auto found = std::ranges::find(project().plans, plan, &ProjectPlan::shared);
    return found == project().plans.end() ? nullptr : &*found;
}

std::vector<ProjectPlan> Document::selectedPlans() const {
    std::vector<ProjectPlan> plans;
    plans.reserve(selection().size());
    for (const SelectedPlan& selected : selection()) {
        plans.push_back(*entryOf(selected.plan));
    }
    return plans;
}

std::vector<ProjectPlan> Document::shortlistedPlans() const {
    std::vector<ProjectPlan> plans;
    plans.reserve(project().shortlist.size());
    for (const std::string& id : project().shortlist) {
        plans.push_back(*project().find(id));
    }
    return plans;
}

void Document::select(const std::vector<SharedPlan>& plans) {
    std::set<SharedPlan> added(plans.begin(), plans.end());
    std::vector<SelectedPlan> chosen;
    std::set<int> taken;
    for (const SelectedPlan& selected : selection()) {
        if (added.erase(selected.plan) > 0) {
            chosen.push_back(selected);
            taken.insert(selected.letterIndex);
        }
    }
    int letterIndex = 0;
    for (const SharedPlan& plan : plans) {
        if (added.erase(plan) > 0 && entryOf(plan) != nullptr) {
            while (taken.contains(letterIndex)) {
                ++letterIndex;
            }
            chosen.push_back({plan, letterIndex++});
        }
    }
    std::ranges::sort(chosen, {}, &SelectedPlan::letterIndex);
    setSelection(std::move(chosen));
}

void Document::selectAfresh(const std::vector<SharedPlan>& plans) {
    std::vector<SelectedPlan> chosen;
    for (const SharedPlan& plan : plans) {
        if (entryOf(plan) != nullptr) {
            chosen.push_back({plan, static_cast<int>(chosen.size())});
        }
    }
    state_.isAutoSelected = false;
    setSelection(std::move(chosen));
}

void Document::toggle(const SharedPlan& plan) {
    std::vector<SharedPlan> plans = plansOf(selection());
    if (std::erase(plans, plan) == 0) {
        plans.push_back(plan);
    }
    select(plans);
}

void Document::selectAsCurrent(const SharedPlan& plan) {
    if (!letterIndexOf(plan)) {
        toggle(plan);
    }
    viewState_.setCurrentPlan(plan);
}

void Document::replaceSelected(const SharedPlan& leaving, const SharedPlan& coming) {
    std::vector<SelectedPlan> chosen = selection();
    std::ranges::find(chosen, leaving, &SelectedPlan::plan)->plan = coming;
    setSelection(std::move(chosen));
}

void Document::change(const QString& undoText, Project project) {
    push(undoText, stateWith(std::move(project)));
}

void Document::changeProblem(const QString& undoText, Project project) {
    State next = stateWith(std::move(project));
    next.base = next.project.instance;
    push(undoText, std::move(next));
}

void Document::push(const QString& undoText, State next) {
    next.revision = ++lastRevision_;
    // The step is pushed first, so that the stack is in order even if a slot makes another change.
    undoStack_.push(new UndoStep(undoText, *this, state_, *next.project.instance));
    setState(std::move(next));
}

void Document::setGoodEnough(const GoodEnough& rule) {
    if (std::exchange(state_.project.goodEnough, rule) == rule) {
        return;
    }
    state_.revision = ++lastRevision_;
    if (beforeRun_) {
        beforeRun_->project.goodEnough = rule;
        beforeRun_->revision = ++lastRevision_;
    }
    emit goodEnoughChanged();
}

void Document::setBackdrop(std::shared_ptr<const Polylines> backdrop, Layout layout) {
    layout_ = std::move(layout);
    state_.project.backdrop = std::move(backdrop);
    state_.revision = ++lastRevision_;
    if (beforeRun_) {
        beforeRun_->project.backdrop = project().backdrop;
        beforeRun_->revision = ++lastRevision_;
    }
    emit layoutChanged();
}

void Document::dismissWarnings() {
    state_.project.importReport.warnings.clear();
    state_.revision = ++lastRevision_;
    if (beforeRun_) {
        beforeRun_->project.importReport = project().importReport;
        beforeRun_->revision = ++lastRevision_;
    }
    emit warningsDismissed();
}

void Document::beginRun(Project project) {
    if (!isRunning()) {
        beforeRun_ = state_;
        runHasUpdated_ = false;
        emit runningChanged();
    }
    State next = stateWith(std::move(project));
    if (next.isAutoSelected && next.project.runs != state_.project.runs) {
        next.selection.clear();
    }
    setState(std::move(next));
}

void Document::updateRun(Project found) {
    const std::vector<ProjectPlan> selected = selectedPlans();
    for (const ProjectPlan& plan : selected) {
        found.addOffFront(plan.shared);
    }
    found.goodEnough = project().goodEnough;
    found.backdrop = project().backdrop;
    found.importReport = project().importReport;
    state_.project = std::move(found);
    state_.revision = ++lastRevision_;
    runHasUpdated_ = true;
    emit plansChanged();
    // Each update numbers the run's plans anew along its front, so a selected plan's id may change.
    if (!std::ranges::equal(selected, selectedPlans(), {}, &ProjectPlan::id, &ProjectPlan::id)) {
        emit selectionChanged();
    }
}

void Document::endRun() {
    if (!beforeRun_) {
        return;
    }
    State before = std::move(*beforeRun_);
    beforeRun_.reset();
    if (runHasUpdated_) {
        undoStack_.push(new UndoStep(tr("solve"), *this, std::move(before), instance()));
        emit plansChanged();
        selectTypicalPlans();
    } else {
        setState(std::move(before));
    }
    emit runningChanged();
}

Project Document::projectToSave() const {
    Project copy = committedState().project;
    copy.selection.clear();
    for (const SelectedPlan& selected : committedState().selection) {
        copy.selection.push_back(
            std::ranges::find(copy.plans, selected.plan, &ProjectPlan::shared)->id);
    }
    return copy;
}

void Document::markSaved(int revision, QString path) {
    savedRevision_ = revision;
    path_ = std::move(path);
    emit saved();
}

bool Document::isModified() const {
    return revision() != savedRevision_ &&
           (!committedState().project.plans.empty() || !committedState().project.earlier.empty() ||
            committedState().project.instance != opened_ || !path_.isEmpty() ||
            savedRevision_ == 0);
}

Document::State Document::stateWith(Project project) const {
    State next{std::move(project), {}, state_.revision, state_.isAutoSelected, state_.base};
    for (const SelectedPlan& selected : selection()) {
        if (const ProjectPlan* const plan = next.project.find(entryOf(selected.plan)->id)) {
            next.selection.push_back({plan->shared, selected.letterIndex});
        }
    }
    return next;
}

void Document::setState(State state) {
    // Undo does not affect the limits, the backdrop or the import's record, so the new state takes
    // the current ones. It then needs a new revision, as it may differ from what was saved.
    if (state.project.goodEnough != project().goodEnough ||
        state.project.backdrop != project().backdrop ||
        state.project.importReport != project().importReport) {
        state.project.importReport = project().importReport;
        state.project.goodEnough = project().goodEnough;
        state.project.backdrop = project().backdrop;
        state.revision = ++lastRevision_;
    }
    const std::shared_ptr<const Instance> before = project().instance;
    state_ = std::move(state);
    const bool isAnotherProblem = before != project().instance;
    if (isAnotherProblem && (before->travel.roads != instance().travel.roads ||
                             !std::ranges::equal(before->nodes, instance().nodes, {},
                                                 &Node::position, &Node::position))) {
        layout_ = layoutOf(instance(), project().backdrop.get(), layout_.projection);
    }
    viewState_.resolveShownPlans();
    emit plansChanged();
    if (isAnotherProblem) {
        emit problemChanged();
    }
    emit selectionChanged();
}

void Document::setSelection(std::vector<SelectedPlan> selection) {
    if (selection != state_.selection) {
        state_.selection = std::move(selection);
        state_.isAutoSelected = false;
        emit selectionChanged();
    }
}

void Document::selectTypicalPlans() {
    if (!selection().empty()) {
        return;
    }
    select(typicalPlans(project().front(), project().objectives(), viewState_.weightedBest()));
    state_.isAutoSelected = true;
}

} // namespace paretour::ui
