#pragma once

#include "solver/layout/layout.h"
#include "ui/document/view_state.h"

#include <QUndoStack>

namespace paretour::ui {

/// A plan in the selection. `letterIndex` (0 for A) gives it the same letter and colour in every
/// view for as long as it stays selected.
struct SelectedPlan {
    SharedPlan plan;
    int letterIndex = 0;

    bool operator==(const SelectedPlan&) const = default;
};

/// Extracts the SharedPlan from each element of a range of SelectedPlan or ProjectPlan.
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

/// Owns the open project, the selection and the undo history. Views listen to its signals and to
/// those of its ViewState, and never talk to each other.
class Document : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Replaces the project and clears the undo history. `path` is the file that Save writes, or
    /// empty if there is none yet.
    void open(Project project, Layout layout, QString path);

    [[nodiscard]] bool isOpen() const { return opened_ != nullptr; }
    [[nodiscard]] const Project& project() const { return state_.project; }
    /// Returns the problem that the project's plans belong to.
    [[nodiscard]] const Instance& instance() const { return *state_.project.instance; }
    /// Returns the problem as it was when the file was opened.
    [[nodiscard]] const std::shared_ptr<const Instance>& openedInstance() const { return opened_; }
    /// Returns the opened problem with the planner's edits, but without the sidebar's overrides.
    /// The sidebar applies its overrides to this instance for each search.
    [[nodiscard]] const Instance& baseInstance() const { return *state_.base; }
    [[nodiscard]] const Layout& layout() const { return layout_; }
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] QUndoStack& undoStack() { return undoStack_; }
    [[nodiscard]] ViewState& viewState() { return viewState_; }
    [[nodiscard]] const ViewState& viewState() const { return viewState_; }

    /// The selection is sorted by letter, and holds only plans of the project.
    [[nodiscard]] const std::vector<SelectedPlan>& selection() const { return state_.selection; }
    [[nodiscard]] std::optional<int> letterIndexOf(const SharedPlan& plan) const;
    /// Returns the project's entry for the plan, or null if the project does not have it.
    [[nodiscard]] const ProjectPlan* entryOf(const SharedPlan& plan) const;
    [[nodiscard]] std::vector<ProjectPlan> selectedPlans() const;
    [[nodiscard]] std::vector<ProjectPlan> shortlistedPlans() const;
    /// Makes these plans the selection. Those that were selected already keep their letters, and
    /// the others get the first free ones.
    void select(const std::vector<SharedPlan>& plans);
    /// Makes these plans the selection, and letters them from A in the given order.
    void selectAfresh(const std::vector<SharedPlan>& plans);
    void toggle(const SharedPlan& plan);
    /// Adds the plan to the selection if necessary, and makes it the current plan.
    void selectAsCurrent(const SharedPlan& plan);
    /// Gives the letter of `leaving`, which must be selected, to `coming`, which must not be.
    void replaceSelected(const SharedPlan& leaving, const SharedPlan& coming);

    /// Replaces the project, as one undo step. `undoText` follows "Undo" in the menu. It must not
    /// be called while a search runs.
    void change(const QString& undoText, Project project);
    /// Works like change() for an edit of the problem: the new instance also becomes
    /// baseInstance().
    void changeProblem(const QString& undoText, Project project);
    /// Sets the limits for good-enough plans. They are saved with the project, but undo ignores
    /// them.
    void setGoodEnough(const GoodEnough& rule);
    /// Sets the lines that maps draw behind the routes, or removes them if null. `layout` must hold
    /// their projection. The backdrop is saved with the project, but undo ignores it.
    void setBackdrop(std::shared_ptr<const Polylines> backdrop, Layout layout);
    /// Removes the import's warnings from the project, and so from the window and from reports.
    void dismissWarnings();

    [[nodiscard]] bool isRunning() const { return beforeRun_.has_value(); }
    /// Starts a run and shows `project`, which has no plans from that run yet. Everything up to
    /// endRun() becomes one undo step. A run that has to prepare its project first may call this
    /// again with the prepared one.
    void beginRun(Project project);
    /// Shows the run's latest result. Selected plans stay in the project even if `found` has
    /// dropped them for better ones.
    void updateRun(Project found);
    /// Ends the run. If updateRun() was never called, the project goes back to what it was before,
    /// and there is no undo step.
    void endRun();

    /// Returns the project as Save writes it, with the selection filled in.
    [[nodiscard]] Project projectToSave() const;
    /// Returns a number that identifies the project's current content. It is never 0.
    [[nodiscard]] int revision() const { return committedState().revision; }
    /// Records that `revision` has been written to `path`. A revision of 0 marks the project as
    /// never saved.
    void markSaved(int revision, QString path);
    [[nodiscard]] bool isModified() const;

signals:
    /// Another file has been opened. The signals for the run, the plans, the selection and the
    /// limits follow.
    void opened();
    /// The instance has changed, even if only in its locks. The signal comes after plansChanged()
    /// and before selectionChanged().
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
        bool isAutoSelected = false; ///< The program made the selection, not the planner.
        /// See baseInstance().
        std::shared_ptr<const Instance> base = {};
    };
    class UndoStep;

    /// Returns the state that would remain if the run ended now.
    [[nodiscard]] const State& committedState() const {
        return beforeRun_ && !runHasUpdated_ ? *beforeRun_ : state_;
    }
    /// Returns the current state with another project. A selected plan stays selected if `project`
    /// has a plan with its id.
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
    /// It connects to the document before any view does, so it is up to date when a view gets a
    /// signal.
    ViewState viewState_{*this};
};

} // namespace paretour::ui
