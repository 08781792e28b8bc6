#include "ui/views/timeline_view.h"

#include "ui/charts/timeline.h"
#include "ui/style/colours.h"
#include "ui/widgets/plan_combo.h"
#include "ui/widgets/sections.h"

#include <QHBoxLayout>
#include <QLabel>

namespace paretour::ui {

TimelineView::TimelineView(Document& document)
    : document_(&document), timeline_(new Timeline(document)) {
    QHBoxLayout* row = layOutPage(*this, timeline_);
    row->addWidget(new PlanCombo("timelinePlan", document));
    row->addStretch();
    addLegendEntry(*row, tr("driving"), 3,
                   [](const QPalette& palette) { return routeColour(0, palette); });
    addLegendEntry(*row, tr("waiting"), 10, [](const QPalette& palette) {
        return QBrush(Timeline::waitingColour(palette), Qt::Dense6Pattern);
    });
    addLegendEntry(*row, tr("service"), 14,
                   [](const QPalette& palette) { return routeColour(0, palette); });
    addLegendEntry(*row, tr("window"), 2,
                   [](const QPalette& palette) { return foregroundShade(palette, 0.4); });
    connect(&document.viewState(), &ViewState::shownPlansChanged, this, &LazyPage::invalidate);
}

void TimelineView::refresh() {
    timeline_->setPlan(document_->viewState().currentPlan());
}

} // namespace paretour::ui
