#pragma once

#include "solver/distance/layout.h"
#include "solver/io/project.h"

#include <QObject>
#include <QUndoStack>

namespace paretour::ui {

/// A selected plan. Its slot gives it one letter and one colour in every view, for as long as it
/// stays selected.
struct Selected {
    SharedPlan plan;
    int slot = 0;

    bool operator==(const Selected&) const = default;
};

/// The open project, the selection and the undo history. Views follow its signals and never talk
/// to each other.
class Document : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Starts afresh, with the shortlist selected. `path` is where Save writes, if anywhere yet.
    void open(Project project, Layout layout, QString path);

    [[nodiscard]] bool isOpen() const { return opened_ != nullptr; }
    [[nodiscard]] const Project& project() const { return state_.project; }
    /// The problem that the plans were made for.
    [[nodiscard]] const Instance& instance() const { return *state_.project.instance; }
    /// The problem as it was in the file.
    [[nodiscard]] const Instance& openedInstance() const { return *opened_; }
    [[nodiscard]] const Layout& layout() const { return layout_; }
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] QUndoStack& undoStack() { return undoStack_; }

    /// In order of their slots. All of them are plans of the project.
    [[nodiscard]] const std::vector<Selected>& selection() const { return state_.selection; }
    [[nodiscard]] std::optional<int> slotOf(const SharedPlan& plan) const;
    [[nodiscard]] const ProjectPlan& entryOf(const SharedPlan& plan) const;
    [[nodiscard]] std::vector<ProjectPlan> selectedPlans() const;
    /// Plans that are selected already keep their slots.
    void select(const std::vector<SharedPlan>& plans);
    void toggle(const SharedPlan& plan);

    [[nodiscard]] bool isRunning() const { return beforeRun_.has_value(); }
    /// The run's plans replace the project's, as one step that can be undone.
    void beginRun(Project empty);
    /// Selected plans stay in the project even once the run has found better ones.
    void updateRun(Project found);
    /// A run without plans leaves the project as it was before.
    void endRun();

    /// The project as Save writes it, with the selection as its shortlist.
    [[nodiscard]] Project projectToSave() const;
    /// Identifies the project's present content.
    [[nodiscard]] int revision() const { return state_.revision; }
    void markSaved(int revision, QString path);
    [[nodiscard]] bool isModified() const;

signals:
    /// Another file is open. The other signals follow.
    void opened();
    void plansChanged();
    void selectionChanged();
    void runningChanged();
    void saved();

private:
    struct State {
        Project project;
        std::vector<Selected> selection;
        int revision = 0;
    };
    class Replacement;

    void show(State state);
    void selectTypicalPlans();

    State state_;
    std::optional<State> beforeRun_;
    std::shared_ptr<const Instance> opened_;
    Layout layout_;
    QString path_;
    QUndoStack undoStack_;
    int lastRevision_ = 0;
    int savedRevision_ = 0;
};

} // namespace paretour::ui
