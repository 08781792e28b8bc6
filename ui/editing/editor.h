#pragma once

#include "solver/model/locks.h"
#include "solver/model/plan_edits.h"
#include "solver/model/roads.h"
#include "ui/document/document.h"
#include "ui/document/worker.h"

namespace paretour::ui {

/// Applies the planner's edits to the document, each as one undo step. An edit that is invalid, or
/// comes during a search, changes nothing and is reported. Every `plan` argument must be one of the
/// document's plans.
class Editor : public QObject {
    Q_OBJECT

public:
    explicit Editor(Document& document);

    [[nodiscard]] Document& document() const { return *document_; }
    [[nodiscard]] bool isReady() const {
        return document_->isOpen() && !document_->isRunning() && !isFindingRoads_;
    }

    /// Makes every view show the plan as it would be after the move. `view` is the widget in which
    /// the stop is being dragged.
    void previewMove(const SharedPlan& plan, int stop, const Destination& destination,
                     const QWidget& view);
    void endPreview() { document_->viewState().setMovePreview({}); }

    /// These three edit a plan. The edited plan is selected and becomes the current one.
    void moveStop(const SharedPlan& plan, int stop, const Destination& destination);
    void reverseRoute(const SharedPlan& plan, int route);
    /// The search for a better order runs off the window's thread. Its result is dropped if another
    /// edit comes first, or the plans change.
    void tidyRoute(const SharedPlan& plan, int route);
    void addPlan(NamedPlan plan);
    /// Carries an earlier plan over to the current problem, and selects it.
    void carryOver(const std::string& earlierId);
    void forgetEarlierPlans();

    void lock(const SharedPlan& plan, int stop, LockKind kind);
    void unlockStop(int stop);
    /// Removes the lock of this route, or all locks if no route is given.
    void unlockRoute(std::optional<int> route);

    /// Replaces the problem by the one that `make` returns, and carries the selected and
    /// shortlisted plans over to it. The edits below do the same. If `make` throws UsageError, its
    /// message is reported after `errorPrefix`, and the result is false. The notice about the new
    /// problem comes later, once a worker has looked for stops that cannot be served.
    ///
    /// On roads, an edit that adds or moves a place takes effect only once a worker has found its
    /// legs, and no other edit is accepted until then. `then` is called when it has taken effect.
    bool changeProblem(const QString& undoText, const QString& errorPrefix,
                       const std::function<Instance()>& make,
                       const std::function<void()>& then = {});
    /// Takes the problem's legs from these roads, in the same way.
    void useRoads(const RoadSource& source);
    /// Gives up the edit that is waiting for its road legs, if there is one.
    void cancelRoads();
    void moveNode(int node, Point position);
    /// Without a position, the stop is placed at the first depot.
    void addStop(std::optional<Point> position);
    void removeStops(const std::vector<int>& stops);
    void loseVehicle(const SharedPlan& plan, int route);

signals:
    /// These three carry a message for the status bar, a notice for the banner, and an error.
    void statusMessage(const QString& text);
    void noticeMessage(const QString& text);
    void failed(const QString& message);
    /// An edit is about to be tried, so the messages about earlier edits are out of date.
    void edited();
    void stopAdded(int stop);
    void findingRoadsChanged(bool isFinding);

private:
    /// An edit of the problem that may still need its road legs.
    struct ProblemEdit {
        QString undoText;
        QString errorPrefix;
        Instance problem;
        std::function<void()> then = {};
        std::vector<std::string> warnings = {}; ///< They join those of the import.
        QStringList notices = {};
    };

    void findRoadLegs(ProblemEdit edit, const RoadSource& source);
    void setFindingRoads(bool isFinding);
    void commitEdit(ProblemEdit edit);
    bool tryEdit(const QString& errorPrefix, const std::function<void()>& edit);
    void changePlan(const QString& undoText, const SharedPlan& source,
                    const std::function<Plan()>& make);
    void changeLocks(const QString& undoText, const std::function<std::vector<Lock>()>& make);
    void commitProblem(const QString& undoText, Project project, const QStringList& notices = {});
    void reportProblemChange(const QStringList& lines, bool retiresPlans);
    void addToSelection(const SharedPlan& plan, const SharedPlan& source = {});
    [[nodiscard]] std::vector<std::string> carriedIds() const;

    Document* document_;
    bool isFindingRoads_ = false;
    Worker worker_;
    Worker roadWorker_;
};

} // namespace paretour::ui
