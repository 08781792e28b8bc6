#include "ui/views/similarity_view.h"

#include "solver/layout/arrangement.h"
#include "ui/charts/similarity_map.h"
#include "ui/style/text.h"
#include "ui/widgets/sections.h"

#include <QLabel>

namespace paretour::ui {

SimilarityView::SimilarityView(Document& document)
    : document_(&document), map_(new SimilarityMap(document)), note_(hintLabel()) {
    layOutPage(*this, map_, note_);
    connect(&document.viewState(), &ViewState::planStatusChanged, this, &LazyPage::invalidate);
    connect(&document.viewState(), &ViewState::distanceRuleChanged, this, &LazyPage::invalidate);
    connect(&document, &Document::runningChanged, this, &LazyPage::invalidate);
    connect(&document, &Document::selectionChanged, this, [this] {
        if (std::ranges::any_of(document_->selection(), [&](const SelectedPlan& selected) {
                return std::ranges::count(map_->plans(), selected.plan) == 0;
            })) {
            invalidate();
        }
    });
}

void SimilarityView::refresh() {
    worker_.abandon();
    const ViewState& viewState = document_->viewState();
    const std::vector<SharedPlan> good = viewState.goodEnoughPlans();
    if (document_->isRunning() || document_->project().plans.empty()) {
        map_->setPlans({}, {});
        note_->setText(tr("The plans are laid out here once a search has ended."));
        return;
    }
    const int most = mostComparable(document_->instance());
    const std::vector<SharedPlan> selected =
        plansOf(document_->selection() | std::views::take(most));
    std::vector<SharedPlan> plans =
        sampleOf(good, document_->project().objectives(), most, selected);
    // The same plans should give the same picture, whichever of them are selected.
    std::ranges::sort(plans, {}, [&](const SharedPlan& plan) { return document_->entryOf(plan); });
    note_->setText(tr("Comparing %1…").arg(countOf(plans.size(), "plan")));
    const QString note = plans.size() < good.size()
                             ? tr("Plans with similar routes lie together. Shown: %1 of %2.")
                                   .arg(plans.size())
                                   .arg(good.size())
                             : tr("Plans with similar routes lie together. Click to select.");
    worker_.start([this, plans, note, shared = viewState.planDistance(),
                   rule = viewState.distanceRule()](const std::stop_token& stop,
                                                    const Worker::Deliver& deliver) {
        if (const PlanDistance* distance = shared->get(stop)) {
            const Matrix distances = distancesBetween(*distance, plans, rule, stop);
            deliver([this, plans, note,
                     points = scaledToPlane(distances.size(), std::cref(distances))] {
                map_->setPlans(plans, points);
                note_->setText(note);
            });
        }
    });
}

} // namespace paretour::ui
