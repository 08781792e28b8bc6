#include "ui/document/document.h"

#include "solver/decision/typical_plans.h"

#include <set>

namespace paretour::ui {

/// Swaps the document's state with another, so undoing and redoing are the same act.
class Document::Replacement : public QUndoCommand {
public:
    Replacement(Document& document, State earlier)
        : QUndoCommand(Document::tr("Solve")), document_(&document), other_(std::move(earlier)) {}

    void undo() override { document_->show(std::exchange(other_, document_->state_)); }
    void redo() override {
        // The stack redoes a command when it takes it, but the run has shown its plans already.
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
    state_ = {std::move(project), {}, savedRevision_};
    for (const std::string& id : state_.project.shortlist) {
        state_.selection.push_back(
            {state_.project.find(id)->shared, static_cast<int>(state_.selection.size())});
    }
    undoStack_.clear();
    emit opened();
    emit runningChanged();
    show(state_);
    selectTypicalPlans();
}

std::optional<int> Document::slotOf(const SharedPlan& plan) const {
    const auto found = std::ranges::find(selection(), plan, &Selected::plan);
    return found == selection().end() ? std::nullopt : std::optional(found->slot);
}

const ProjectPlan& Document::entryOf(const SharedPlan& plan) const {
    return *std::ranges::find(project().plans, plan, &ProjectPlan::shared);
}

std::vector<ProjectPlan> Document::selectedPlans() const {
    std::vector<ProjectPlan> plans;
    plans.reserve(selection().size());
    for (const Selected& selected : selection()) {
        plans.push_back(entryOf(selected.plan));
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
        if (added.erase(plan) > 0) {
            while (taken.contains(slot)) {
                ++slot;
            }
            chosen.push_back({plan, slot++});
        }
    }
    std::ranges::sort(chosen, {}, &Selected::slot);
    if (chosen != selection()) {
        state_.selection = std::move(chosen);
        emit selectionChanged();
    }
}

void Document::toggle(const SharedPlan& plan) {
    std::vector<SharedPlan> plans;
    for (const Selected& selected : selection()) {
        plans.push_back(selected.plan);
    }
    if (std::erase(plans, plan) == 0) {
        plans.push_back(plan);
    }
    select(plans);
}

void Document::beginRun(Project empty) {
    beforeRun_ = state_;
    emit runningChanged();
    show({std::move(empty), {}, state_.revision});
}

void Document::updateRun(Project found) {
    for (const ProjectPlan& plan : selectedPlans()) {
        found.keep(plan.shared);
    }
    state_.project = std::move(found);
    state_.revision = ++lastRevision_;
    emit plansChanged();
}

void Document::endRun() {
    if (!beforeRun_) {
        return;
    }
    State before = std::move(*beforeRun_);
    beforeRun_.reset();
    if (project().plans.empty()) {
        show(std::move(before));
    } else {
        undoStack_.push(new Replacement(*this, std::move(before)));
        emit plansChanged();
        selectTypicalPlans();
    }
    emit runningChanged();
}

Project Document::projectToSave() const {
    const State& state = beforeRun_ && project().plans.empty() ? *beforeRun_ : state_;
    Project copy = state.project;
    copy.shortlist.clear();
    for (const Selected& selected : state.selection) {
        copy.shortlist.push_back(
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
    const State& state = beforeRun_ && project().plans.empty() ? *beforeRun_ : state_;
    return state.revision != savedRevision_ && !state.project.plans.empty();
}

void Document::show(State state) {
    state_ = std::move(state);
    emit plansChanged();
    emit selectionChanged();
}

void Document::selectTypicalPlans() {
    if (!selection().empty()) {
        return;
    }
    std::vector<SharedPlan> front;
    SharedPlan favourite;
    for (const ProjectPlan& plan : project().plans) {
        if (plan.onFront) {
            front.push_back(plan.shared);
        }
        favourite = project().isBestForWeights(plan) ? plan.shared : favourite;
    }
    select(typicalPlans(front, project().objectives(), favourite));
}

} // namespace paretour::ui
