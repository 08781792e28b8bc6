#pragma once

#include "solver/project/project.h"

#include <QObject>
#include <QRect>

#include <mutex>

namespace paretour::ui {

class Document;

/// The distance for one instance. The first job that needs it sets it up, which takes a while.
class SharedDistance {
public:
    explicit SharedDistance(std::shared_ptr<const Instance> instance)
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
class Viewpoint : public QObject {
    Q_OBJECT

public:
    using Pair = std::array<SharedPlan, 2>;

    /// What a plan would become, were the stop dropped where it is being dragged.
    struct Draft {
        SharedPlan source;
        SharedPlan result; ///< Null while there is none.
        int stop = 0;
        QRect view; ///< On the screen.
    };

    explicit Viewpoint(const Document& document);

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
    [[nodiscard]] const SharedPlan& favourite() const { return favourite_; }

    [[nodiscard]] const DistanceRule& rule() const { return rule_; }
    void setRule(const DistanceRule& rule);
    /// For the document's instance as it is now, even before a signal has told of a change.
    [[nodiscard]] const std::shared_ptr<SharedDistance>& distance() const;

    /// One for each route. Routes that are matched with one of the first selected plan share its
    /// label, and so its colour, in every view.
    [[nodiscard]] const std::vector<int>& labelsOf(const SharedPlan& plan) const;
    [[nodiscard]] std::optional<int> litLabel() const { return lit_; }
    void light(std::optional<int> label);

    /// The selected plan that the views of one plan show; null without a selection.
    [[nodiscard]] const SharedPlan& current() const { return current_; }
    void setCurrent(const SharedPlan& plan);
    /// The two selected plans whose difference is shown; null with fewer.
    [[nodiscard]] const Pair& pair() const { return pair_; }
    void choosePair(const Pair& pair);
    /// Without a signal, so that no view can meet a plan of another problem here.
    void findFocus();

    [[nodiscard]] const Draft& draft() const { return draft_; }
    void setDraft(Draft draft);

signals:
    /// The plans, which of them are good enough, or the favourite.
    void marksChanged();
    void ruleChanged();
    void litChanged();
    void draftChanged();
    /// The selection, the current plan or the pair.
    void focusChanged();
    /// The planner wants to see the pair's difference.
    void pairChosen();

private:
    void followPlans();
    void followSelection();

    const Document* document_;
    Limits limits_;
    Limits suggestionLimits_;
    std::vector<Objective> weighted_;
    std::vector<double> weights_;
    SharedPlan favourite_;
    DistanceRule rule_;
    mutable std::shared_ptr<SharedDistance> distance_;
    mutable std::map<SharedPlan, std::vector<int>> labels_;
    std::optional<int> lit_;
    SharedPlan current_;
    Pair pair_;
    Draft draft_;
    std::array<int, 3> slots_{0, 0, 1}; ///< Of the current plan and the pair.
};

} // namespace paretour::ui
