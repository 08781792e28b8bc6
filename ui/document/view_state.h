#pragma once

#include "solver/project/project.h"

#include <QObject>
#include <QRect>

#include <mutex>

namespace paretour::ui {

class Document;

/// The PlanDistance of one instance, which several jobs share. Constructing it is slow, so that is
/// left to the first job that needs it.
class LazyPlanDistance {
public:
    explicit LazyPlanDistance(std::shared_ptr<const Instance> instance)
        : instance_(std::move(instance)) {}

    [[nodiscard]] const Instance* instance() const { return instance_.get(); }
    /// Constructs the distance if necessary, and returns null if that was stopped. It blocks, so
    /// the window's thread must not call it.
    [[nodiscard]] const PlanDistance* get(const std::stop_token& stop);

private:
    std::shared_ptr<const Instance> instance_;
    std::mutex mutex_;
    std::optional<PlanDistance> distance_;
};

/// The state that all views share apart from the selection, such as the current plan and the
/// highlighted route. None of it is saved with the project, and undo ignores it.
class ViewState : public QObject {
    Q_OBJECT

public:
    using PlanPair = std::array<SharedPlan, 2>;

    /// While a stop is dragged, this holds the plan that would result from dropping it there.
    struct MovePreview {
        SharedPlan source;
        SharedPlan result; ///< It is null when there is nothing to preview.
        int stop = 0;
        QRect viewGeometry; ///< The view that is dragged in, in global coordinates.
    };

    explicit ViewState(const Document& document);

    [[nodiscard]] const AcceptanceLimits& limits() const { return limits_; }
    /// Returns limits() with the defaults that apply only to suggested alternatives.
    [[nodiscard]] const AcceptanceLimits& suggestionLimits() const { return suggestionLimits_; }
    [[nodiscard]] bool isGoodEnough(const ProjectPlan& plan) const {
        return limits_.admits(plan.evaluation(), plan.onFront);
    }
    [[nodiscard]] std::vector<SharedPlan> goodEnoughPlans() const;

    /// Sets the weights for weightedBest(). Empty weights turn it off.
    void setWeights(std::vector<Objective> objectives, std::vector<double> weights);
    /// Returns the good-enough plan that is best for the weights. It is null without weights or
    /// without such a plan.
    [[nodiscard]] const SharedPlan& weightedBest() const { return weightedBest_; }

    [[nodiscard]] const DistanceRule& distanceRule() const { return distanceRule_; }
    void setDistanceRule(const DistanceRule& rule);
    /// The result always belongs to the document's current instance, even before a signal has
    /// announced a change.
    [[nodiscard]] const std::shared_ptr<LazyPlanDistance>& planDistance() const;

    /// Returns a label for each route of the plan, which decides the route's colour in every view.
    /// A route that is matched with a route of the first selected plan has the same label as that
    /// one.
    [[nodiscard]] const std::vector<int>& routeLabelsOf(const SharedPlan& plan) const;
    [[nodiscard]] std::optional<int> highlightedLabel() const { return highlightedLabel_; }
    /// Highlights the routes with this label in every view, or none.
    void setHighlightedLabel(std::optional<int> label);

    /// Returns the selected plan that the single-plan views show, or null if nothing is selected.
    [[nodiscard]] const SharedPlan& currentPlan() const { return currentPlan_; }
    void setCurrentPlan(const SharedPlan& plan);
    /// Returns the two selected plans whose difference is shown. Both are null if fewer are
    /// selected.
    [[nodiscard]] const PlanPair& comparedPair() const { return comparedPair_; }
    void choosePair(const PlanPair& pair);
    /// Updates the current plan and the compared pair from the selection, and emits nothing. The
    /// document calls it before its own signals, so that no view gets a plan of the previous
    /// problem from here.
    void resolveShownPlans();

    [[nodiscard]] const MovePreview& movePreview() const { return movePreview_; }
    void setMovePreview(MovePreview preview);

signals:
    /// The plans have changed, or which of them are good enough, or weightedBest().
    void planStatusChanged();
    void distanceRuleChanged();
    void highlightChanged();
    void movePreviewChanged();
    /// The selection, the current plan or the compared pair has changed.
    void shownPlansChanged();
    /// The planner has asked to see the difference between the compared pair.
    void pairChosen();

private:
    void onPlansChanged();
    void onSelectionChanged();

    const Document* document_;
    AcceptanceLimits limits_;
    AcceptanceLimits suggestionLimits_;
    std::vector<Objective> weightedObjectives_;
    std::vector<double> weights_;
    SharedPlan weightedBest_;
    DistanceRule distanceRule_;
    mutable std::shared_ptr<LazyPlanDistance> distance_;
    mutable std::map<SharedPlan, std::vector<int>> routeLabels_;
    std::optional<int> highlightedLabel_;
    SharedPlan currentPlan_;
    PlanPair comparedPair_;
    MovePreview movePreview_;
    /// The letter indices of the current plan and of the two compared plans.
    std::array<int, 3> shownLetters_{0, 0, 1};
};

} // namespace paretour::ui
