#pragma once

#include "solver/layout/layout.h"
#include "ui/document/view_state.h"

#include <QUndoStack>

namespace paretour::ui {

/// A selected plan. Its slot gives it one letter and one colour in every view, for as long as it
/// stays selected.
struct SelectedPlan {
    SharedPlan plan;
    int letterIndex = 0;

    bool operator==(const SelectedPlan&) const = default;
};

/// The plans themselves, of selected plans or a project's entries.
template <typename Entries>
[[nodiscard]] std::vector<SharedPlan> plansOf(const Entries& entries) {
    std::vector<SharedPlan> plans;
    for (const auto& entry : entries) {
        if constexpr (requires { entry.shared; }) {
            plans.push_back(entry.shared);
        } else {
            plans.push_back(entry.plan);
        }
    }
    return plans;
}

/// The open project, the selection and the undo history. Views follow its signals and those of its
/// viewpoint, and never talk to each other.
class Document : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Starts afresh. `path` is where Save writes, if anywhere yet.
    void open(Project project, Layout layout, QString path);

    [[nodiscard]] bool isOpen() const { return opened_ != nullptr; }
    [[nodiscard]] const Project& project() const { return state_.project; }
    /// The problem that the plans were made for.
    [[nodiscard]] const Instance& instance() const { return *state_.project.instance; }
    /// The problem as it was in the file.
    [[nodiscard]] const std::shared_ptr<const Instance>& openedInstance() const { return opened_; }
    /// That, or what the last edit made of it: the sidebar's changes apply to this.
    [[nodiscard]] const Instance& baseInstance() const { return *state_.base; }
    [[nodiscard]] const Layout& layout() const { return layout_; }
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] QUndoStack& undoStack() { return undoStack_; }
    [[nodiscard]] ViewState& viewState() { return viewState_; }
    [[nodiscard]] const ViewState& viewState() const { return viewState_; }

    /// In order of their slots. All of them are plans of the project.
    [[nodiscard]] const std::vector<SelectedPlan>& selection() const { return state_.selection; }
    [[nodiscard]] std::optional<int> letterIndexOf(const SharedPlan& plan) const;
    /// Null for a plan that the project does not have.
    [[nodiscard]] const ProjectPlan* entryOf(const SharedPlan& plan) const;
    [[nodiscard]] std::vector<ProjectPlan> selectedPlans() const;
    [[nodiscard]] std::vector<ProjectPlan> shortlistedPlans() const;
    /// Plans that are selected already keep their slots.
    void select(const std::vector<SharedPlan>& plans);
    /// The plans get the letters from A on.
    void selectAfresh(const std::vector<SharedPlan>& plans);
    void toggle(const SharedPlan& plan);
    /// Selects it too, if need be, and makes it the current plan.
    void selectAsCurrent(const SharedPlan& plan);
    /// A plan that is not selected takes the slot of one that is.
    void replaceSelected(const SharedPlan& leaving, const SharedPlan& coming);

    /// One step that can be undone; `what` completes "Undo …". Not while a search runs.
    void change(const QString& undoText, Project project);
    /// The same, with another problem.
    void changeProblem(const QString& undoText, Project project);
    /// Saved with the project, but no step to undo.
    void setGoodEnough(const GoodEnough& rule);
    /// Likewise; null for none. `layout` has it projected.
    void setBackdrop(std::shared_ptr<const Polylines> backdrop, Layout layout);
    /// The warnings of the import leave the window, the reports and the saved project.
    void dismissWarnings();

    [[nodiscard]] bool isRunning() const { return beforeRun_.has_value(); }
    /// `project` has the new run, as yet without plans. The whole run is one step to undo. A run
    /// that must first prepare its project begins a second time with it.
    void beginRun(Project project);
    /// Selected plans stay in the project even once the run has found better ones.
    void updateRun(Project found);
    /// A run without any update leaves the project as it was before.
    void endRun();

    /// The project as Save writes it, with the selection.
    [[nodiscard]] Project projectToSave() const;
    /// Identifies the project's present content; never 0.
    [[nodiscard]] int revision() const { return committedState().revision; }
    void markSaved(int revision, QString path);
    [[nodiscard]] bool isModified() const;

signals:
    /// Another file is open. The other signals follow.
    void opened();
    /// The instance, if only in its locks. It comes between the next two.
    void problemChanged();
    void plansChanged();
    void selectionChanged();
    void goodEnoughChanged();
    void layoutChanged();
    void warningsDismissed();
    void runningChanged();
    void saved();

private:
    struct State {
        Project project;
        std::vector<SelectedPlan> selection;
        int revision = 0;
        bool isAutoSelected = false; ///< The selection is not the planner's own.
        std::shared_ptr<const Instance> base = {};
    };
    class UndoStep;

    /// What would be left if the run ended now.
    [[nodiscard]] const State& committedState() const {
        return beforeRun_ && !runHasUpdated_ ? *beforeRun_ : state_;
    }
    /// With those of the selected plans that `project` has too, by their ids.
    [[nodiscard]] State stateWith(Project project) const;
    void push(const QString& undoText, State next);
    void setState(State state);
    void setSelection(std::vector<SelectedPlan> selection);
    void selectTypicalPlans();

    State state_;
    std::optional<State> beforeRun_;
    bool runHasUpdated_ = false;
    std::shared_ptr<const Instance> opened_;
    Layout layout_;
    QString path_;
    QUndoStack undoStack_;
    int lastRevision_ = 0;
    int savedRevision_ = 0;
    /// Connected before any view, so it is up to date when they hear of a change.
    ViewState viewState_{*this};
};

} // namespace paretour::ui
