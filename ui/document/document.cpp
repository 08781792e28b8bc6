#include "ui/document/document.h"

#include "solver/decision/quick_picks.h"

#include <set>

namespace paretour::ui {

/// Swaps the document's state with another, so undoing and redoing are the same act.
class Document::Replacement : public QUndoCommand {
public:
    Replacement(const QString& what, Document& document, State earlier)
        : QUndoCommand(what), document_(&document), other_(std::move(earlier)) {}

    void undo() override { document_->adopt(std::exchange(other_, document_->state_)); }
    void redo() override {
        // The stack redoes a command when it takes it, but the change is shown already.
        if (std::exchange(pushed_, true)) {
            undo();
        }
    }

private:
    Document* document_;
    State other_;
    bool pushed_ = false;
};

void Document::open(Project project, Layout layout, QString path) {
    opened_ = project.instance;
    layout_ = std::move(layout);
    path_ = std::move(path);
    beforeRun_.reset();
    savedRevision_ = ++lastRevision_;
    state_ = {std::move(project), {}, savedRevision_, false, opened_};
    const Project& own = state_.project;
    for (const std::string& id : own.selection.empty() ? own.shortlist : own.selection) {
        state_.selection.push_back({own.find(id)->shared, static_cast<int>(selection().size())});
    }
    viewpoint_.findFocus();
    undoStack_.clear();
    emit opened();
    emit runningChanged();
    adopt(state_);
    emit goodEnoughChanged();
    selectTypicalPlans();
}

std::optional<int> Document::slotOf(const SharedPlan& plan) const {
    const auto found = std::ranges::find(selection(), plan, &Selected::plan);
    return found == selection().end() ? std::nullopt : std::optional(found->slot);
}

const ProjectPlan* Document::entryOf(const SharedPlan& plan) const {
    const auto found = std::ranges::find(project().plans, plan, &ProjectPlan::shared);
    return found == project().plans.end() ? nullptr : &*found;
}

std::vector<ProjectPlan> Document::selectedPlans() const {
    std::vector<ProjectPlan> plans;
    plans.reserve(selection().size());
    for (const Selected& selected : selection()) {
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
    std::vector<Selected> chosen;
    std::set<int> taken;
    for (const Selected& selected : selection()) {
        if (added.erase(selected.plan) > 0) {
            chosen.push_back(selected);
            taken.insert(selected.slot);
        }
    }
    int slot = 0;
    for (const SharedPlan& plan : plans) {
        if (added.erase(plan) > 0 && entryOf(plan) != nullptr) {
            while (taken.contains(slot)) {
                ++slot;
            }
            chosen.push_back({plan, slot++});
        }
    }
    std::ranges::sort(chosen, {}, &Selected::slot);
    setSelection(std::move(chosen));
}

void Document::selectAfresh(const std::vector<SharedPlan>& plans) {
    std::vector<Selected> chosen;
    for (const SharedPlan& plan : plans) {
        if (entryOf(plan) != nullptr) {
            chosen.push_back({plan, static_cast<int>(chosen.size())});
        }
    }
    state_.isSuggested = false;
    setSelection(std::move(chosen));
}

void Document::toggle(const SharedPlan& plan) {
    std::vector<SharedPlan> plans = plansOf(selection());
    if (std::erase(plans, plan) == 0) {
        plans.push_back(plan);
    }
    select(plans);
}

void Document::focusOn(const SharedPlan& plan) {
    if (!slotOf(plan)) {
        toggle(plan);
    }
    viewpoint_.setCurrent(plan);
}

void Document::replaceSelected(const SharedPlan& leaving, const SharedPlan& coming) {
    std::vector<Selected> chosen = selection();
    std::ranges::find(chosen, leaving, &Selected::plan)->plan = coming;
    setSelection(std::move(chosen));
}

void Document::change(const QString& what, Project project) {
    push(what, stateWith(std::move(project)));
}

void Document::changeProblem(const QString& what, Project project) {
    State next = stateWith(std::move(project));
    next.given = next.project.instance;
    push(what, std::move(next));
}

void Document::push(const QString& what, State next) {
    State before = state_;
    next.revision = ++lastRevision_;
    adopt(std::move(next));
    undoStack_.push(new Replacement(what, *this, std::move(before)));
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
    if (next.isSuggested && next.project.runs != state_.project.runs) {
        next.selection.clear();
    }
    adopt(std::move(next));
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
    // A run numbers its plans along its front, anew each time.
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
        undoStack_.push(new Replacement(tr("solve"), *this, std::move(before)));
        emit plansChanged();
        selectTypicalPlans();
    } else {
        adopt(std::move(before));
    }
    emit runningChanged();
}

Project Document::projectToSave() const {
    Project copy = lasting().project;
    copy.selection.clear();
    for (const Selected& selected : lasting().selection) {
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
           (!lasting().project.plans.empty() || !lasting().project.earlier.empty() ||
            lasting().project.instance != opened_ || !path_.isEmpty() || savedRevision_ == 0);
}

Document::State Document::stateWith(Project project) const {
    State next{std::move(project), {}, state_.revision, state_.isSuggested, state_.given};
    for (const Selected& selected : selection()) {
        if (const ProjectPlan* const plan = next.project.find(entryOf(selected.plan)->id)) {
            next.selection.push_back({plan->shared, selected.slot});
        }
    }
    return next;
}

void Document::adopt(State state) {
    // Undo leaves these three alone, so an old state with them is no longer what was saved.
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
    const bool isAnother = before != project().instance;
    if (isAnother && !std::ranges::equal(before->nodes, instance().nodes, {}, &Node::position,
                                         &Node::position)) {
        layout_ = layoutOf(instance(), project().backdrop.get(), layout_.projection);
    }
    viewpoint_.findFocus();
    emit plansChanged();
    if (isAnother) {
        emit problemChanged();
    }
    emit selectionChanged();
}

void Document::setSelection(std::vector<Selected> selection) {
    if (selection != state_.selection) {
        state_.selection = std::move(selection);
        state_.isSuggested = false;
        emit selectionChanged();
    }
}

void Document::selectTypicalPlans() {
    if (!selection().empty()) {
        return;
    }
    select(typicalPlans(project().front(), project().objectives(), viewpoint_.favourite()));
    state_.isSuggested = true;
}

} // namespace paretour::ui
