#pragma once

#include "solver/model/locks.h"
#include "solver/model/plan_edits.h"
#include "ui/document/document.h"
#include "ui/document/worker.h"

namespace paretour::ui {

/// Makes each of the planner's edits a step to undo. One that makes no sense, or comes during a
/// search, changes nothing and is reported. A `plan` must be one of the document's.
class Editor : public QObject {
    Q_OBJECT

public:
    explicit Editor(Document& document);

    [[nodiscard]] Document& document() const { return *document_; }
    [[nodiscard]] bool isReady() const { return document_->isOpen() && !document_->isRunning(); }

    /// Shows in every view what the move would make of the plan. `view` is where it is dragged.
    void previewMove(const SharedPlan& plan, int stop, const Destination& destination,
                     const QWidget& view);
    void endPreview() { document_->viewState().setMovePreview({}); }

    /// The result joins the selection, as the current plan.
    void moveStop(const SharedPlan& plan, int stop, const Destination& destination);
    void reverseRoute(const SharedPlan& plan, int route);
    void tidyRoute(const SharedPlan& plan, int route);
    void addPlan(NamedPlan plan);
    void carryOver(const std::string& earlierId);
    void forgetEarlierPlans();

    void lock(const SharedPlan& plan, int stop, LockKind kind);
    void unlockStop(int stop);
    /// Without a route, all of them.
    void unlockRoute(std::optional<int> route);

    /// These change the problem, and carry the selection and the shortlist over to it. `make` may
    /// throw UsageError, which is reported after `subject`.
    bool changeProblem(const QString& undoText, const QString& errorPrefix,
                       const std::function<Instance()>& make);
    void moveNode(int node, Point position);
    /// Without a position, at the first depot's.
    void addStop(std::optional<Point> position);
    void removeStops(const std::vector<int>& stops);
    void loseVehicle(const SharedPlan& plan, int route);

signals:
    /// For the status bar, for a notice, and for an error.
    void statusMessage(const QString& text);
    void noticeMessage(const QString& text);
    void failed(const QString& message);
    /// An edit has worked, so what was said of an earlier one no longer holds.
    void edited();
    void stopAdded(int stop);

private:
    bool tryEdit(const QString& errorPrefix, const std::function<void()>& edit);
    void changePlan(const QString& undoText, const SharedPlan& source,
                    const std::function<Plan()>& make);
    void changeLocks(const QString& undoText, const std::function<std::vector<Lock>()>& make);
    void commitProblem(const QString& undoText, Project project);
    void reportProblemChange(const QStringList& lines, bool retiresPlans);
    void addToSelection(const SharedPlan& plan, const SharedPlan& source = {});
    [[nodiscard]] std::vector<std::string> carriedIds() const;

    Document* document_;
    Worker worker_;
};

} // namespace paretour::ui
