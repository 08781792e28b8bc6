#pragma once

#include "solver/io/project.h"

#include <QObject>
#include <QRect>

#include <mutex>

namespace paretour::ui {

class Document;

/// The distance for one instance. The first job that needs it sets it up, which takes a while.
class LazyPlanDistance {
public:
    explicit LazyPlanDistance(std::shared_ptr<const Instance> instance)
        : instance_(std::move(instance)) {}

    [[nodiscard]] const Instance* instance() const { return instance_.get(); }
    /// Null after a stop request. Not for the window's thread.
    [[nodiscard]] const PlanDistance* get(const std::stop_token& stop);

private:
    std::shared_ptr<const Instance> instance_;
    std::mutex mutex_;
    std::optional<PlanDistance> distance_;
};

/// How the planner is looking at the document: what all views share beside the selection. None of
/// it is saved with the project, or undone.
class ViewState : public QObject {
    Q_OBJECT

public:
    using PlanPair = std::array<SharedPlan, 2>;

    /// What a plan would become, were the stop dropped where it is being dragged.
    struct MovePreview {
        SharedPlan source;
        SharedPlan result; ///< Null while there is none.
        int stop = 0;
        QRect viewGeometry; ///< On the screen.
    };

    explicit ViewState(const Document& document);

    [[nodiscard]] const Limits& limits() const { return limits_; }
    /// The same with the defaults that suggestions add.
    [[nodiscard]] const Limits& suggestionLimits() const { return suggestionLimits_; }
    [[nodiscard]] bool isGoodEnough(const ProjectPlan& plan) const {
        return limits_.admits(plan.evaluation(), plan.onFront);
    }
    [[nodiscard]] std::vector<SharedPlan> goodEnoughPlans() const;

    /// Without weights, no plan is the favourite.
    void setWeights(std::vector<Objective> objectives, std::vector<double> weights);
    /// The good-enough plan that is best for the weights.
    [[nodiscard]] const SharedPlan& weightedBest() const { return weightedBest_; }

    [[nodiscard]] const DistanceRule& distanceRule() const { return distanceRule_; }
    void setDistanceRule(const DistanceRule& rule);
    /// For the document's instance as it is now, even before a signal has told of a change.
    [[nodiscard]] const std::shared_ptr<LazyPlanDistance>& planDistance() const;

    /// One for each route. Routes that are matched with one of the first selected plan share its
    /// label, and so its colour, in every view.
    [[nodiscard]] const std::vector<int>& routeLabelsOf(const SharedPlan& plan) const;
    [[nodiscard]] std::optional<int> highlightedLabel() const { return highlightedLabel_; }
    void setHighlightedLabel(std::optional<int> label);

    /// The selected plan that the views of one plan show; null without a selection.
    [[nodiscard]] const SharedPlan& currentPlan() const { return currentPlan_; }
    void setCurrentPlan(const SharedPlan& plan);
    /// The two selected plans whose difference is shown; null with fewer.
    [[nodiscard]] const PlanPair& comparedPair() const { return comparedPair_; }
    void choosePair(const PlanPair& pair);
    /// Without a signal, so that no view can meet a plan of another problem here.
    void resolveShownPlans();

    [[nodiscard]] const MovePreview& movePreview() const { return movePreview_; }
    void setMovePreview(MovePreview preview);

signals:
    /// The plans, which of them are good enough, or the favourite.
    void planStatusChanged();
    void distanceRuleChanged();
    void highlightChanged();
    void movePreviewChanged();
    /// The selection, the current plan or the pair.
    void shownPlansChanged();
    /// The planner wants to see the pair's difference.
    void pairChosen();

private:
    void onPlansChanged();
    void onSelectionChanged();

    const Document* document_;
    Limits limits_;
    Limits suggestionLimits_;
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
    std::array<int, 3> shownLetters_{0, 0, 1}; ///< Of the current plan and the pair.
};

} // namespace paretour::ui
