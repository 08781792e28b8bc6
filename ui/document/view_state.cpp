#include "ui/document/view_state.h"

#include "solver/decision/quick_picks.h"
#include "ui/document/document.h"

namespace paretour::ui {

const PlanDistance* LazyPlanDistance::get(const std::stop_token& stop) {
    const std::scoped_lock lock(mutex_);
    if (!distance_) {
        if (const PlanDistance made(*instance_, stop); !stop.stop_requested()) {
            distance_ = made;
        }
    }
    return distance_ ? &*distance_ : nullptr;
}

ViewState::ViewState(const Document& document) : document_(&document) {
    connect(&document, &Document::plansChanged, this, &ViewState::onPlansChanged);
    connect(&document, &Document::goodEnoughChanged, this, &ViewState::onPlansChanged);
    connect(&document, &Document::selectionChanged, this, &ViewState::onSelectionChanged);
}

std::vector<SharedPlan> ViewState::goodEnoughPlans() const {
    std::vector<SharedPlan> plans;
    for (const ProjectPlan& plan : document_->project().plans) {
        if (isGoodEnough(plan)) {
            plans.push_back(plan.shared);
        }
    }
    return plans;
}

void ViewState::setWeights(std::vector<Objective> objectives, std::vector<double> weights) {
    if (weights != weights_ || (!weights.empty() && objectives != weightedObjectives_)) {
        weightedObjectives_ = std::move(objectives);
        weights_ = std::move(weights);
        onPlansChanged();
    }
}

void ViewState::setDistanceRule(const DistanceRule& rule) {
    if (std::exchange(distanceRule_, rule) != rule) {
        emit distanceRuleChanged();
    }
}

const std::shared_ptr<LazyPlanDistance>& ViewState::planDistance() const {
    const std::shared_ptr<const Instance>& instance = document_->project().instance;
    if (!distance_ || distance_->instance() != instance.get()) {
        distance_ = std::make_shared<LazyPlanDistance>(instance);
    }
    return distance_;
}

const std::vector<int>& ViewState::routeLabelsOf(const SharedPlan& plan) const {
    const auto [entry, isNew] = routeLabels_.try_emplace(plan);
    if (isNew) {
        const std::vector<SelectedPlan>& selection = document_->selection();
        entry->second = matchedLabels(document_->instance(), plan->plan,
                                      (selection.empty() ? plan : selection.front().plan)->plan);
    }
    return entry->second;
}

void ViewState::setHighlightedLabel(std::optional<int> label) {
    if (std::exchange(highlightedLabel_, label) != label) {
        emit highlightChanged();
    }
}

void ViewState::setCurrentPlan(const SharedPlan& plan) {
    if (const std::optional<int> letterIndex = document_->letterIndexOf(plan);
        letterIndex && plan != currentPlan_) {
        shownLetters_[0] = *letterIndex;
        onSelectionChanged();
    }
}

void ViewState::choosePair(const PlanPair& pair) {
    if (document_->letterIndexOf(pair[0]) && document_->letterIndexOf(pair[1]) &&
        pair[0] != pair[1]) {
        shownLetters_ = {shownLetters_[0], *document_->letterIndexOf(pair[0]),
                         *document_->letterIndexOf(pair[1])};
        onSelectionChanged();
        emit pairChosen();
    }
}

void ViewState::setMovePreview(MovePreview preview) {
    if (std::exchange(movePreview_, std::move(preview)).result != movePreview_.result) {
        emit movePreviewChanged();
    }
}

void ViewState::onPlansChanged() {
    if (!document_->isOpen()) {
        return;
    }
    setMovePreview({});
    routeLabels_.clear();
    limits_ = document_->project().limits();
    suggestionLimits_ =
        limitsForSuggestions(document_->instance(), limits_, plansOf(document_->project().plans));
    const std::vector<SharedPlan> good =
        weights_.empty() ? std::vector<SharedPlan>() : goodEnoughPlans();
    weightedBest_ = good.empty() ? nullptr : bestForWeights(good, weightedObjectives_, weights_);
    emit planStatusChanged();
}

/// The shown plans are remembered by letter, so the views keep up when the arrow keys move a letter
/// to another plan.
void ViewState::resolveShownPlans() {
    const std::vector<SelectedPlan>& selection = document_->selection();
    const auto withLetter = [&](int letterIndex, const SharedPlan& other) -> SharedPlan {
        SharedPlan fallback;
        for (const SelectedPlan& selected : selection) {
            if (selected.plan != other && (selected.letterIndex == letterIndex || !fallback)) {
                fallback = selected.plan;
            }
        }
        return fallback;
    };
    routeLabels_.clear();
    currentPlan_ = withLetter(shownLetters_[0], nullptr);
    comparedPair_[0] = selection.size() > 1 ? withLetter(shownLetters_[1], nullptr) : nullptr;
    comparedPair_[1] =
        selection.size() > 1 ? withLetter(shownLetters_[2], comparedPair_[0]) : nullptr;
}

void ViewState::onSelectionChanged() {
    resolveShownPlans();
    setHighlightedLabel(std::nullopt);
    emit shownPlansChanged();
}

} // namespace paretour::ui
