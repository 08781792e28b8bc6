#include "ui/editing/route_list_view.h"

#include "ui/editing/route_list.h"
#include "ui/style/text.h"
#include "ui/widgets/plan_combo.h"
#include "ui/widgets/sections.h"

#include <QHBoxLayout>
#include <QLabel>

namespace paretour::ui {

RouteListView::RouteListView(Editor& editor)
    : document_(&editor.document()), list_(new RouteList(editor)), note_(hintLabel()) {
    note_->setObjectName("routeListNote");
    QHBoxLayout* row = layOutPage(*this, list_);
    row->addWidget(new PlanCombo("editedPlan", editor.document()));
    row->addWidget(note_, 1);
    connect(&document_->viewState(), &ViewState::shownPlansChanged, this, &LazyPage::invalidate);
}

void RouteListView::refresh() {
    const SharedPlan plan = document_->viewState().currentPlan();
    list_->showPlan(plan);
    const bool isFine = !plan || plan->evaluation.feasible();
    note_->setForegroundRole(isFine ? QPalette::PlaceholderText : QPalette::WindowText);
    if (isFine) {
        note_->setText(plan ? tr("Drag a stop. Right-click to lock, reverse or tidy.")
                            : tr("Select a plan to edit it."));
        return;
    }
    const std::vector<Violation>& violations = plan->evaluation.violations;
    note_->setText("⚠ " + asSentence(describe(document_->instance(), violations.back())) +
                   (violations.size() > 1 ? tr(" And %1 more.").arg(violations.size() - 1) : ""));
}

} // namespace paretour::ui
