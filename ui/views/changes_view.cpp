#include "ui/views/changes_view.h"

#include "solver/similarity/changes.h"
#include "ui/style/text.h"
#include "ui/widgets/plan_combo.h"
#include "ui/widgets/route_highlighting.h"
#include "ui/widgets/sections.h"

#include <QApplication>
#include <QClipboard>
#include <QHBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QToolButton>

namespace paretour::ui {

ChangesView::ChangesView(Document& document)
    : document_(&document), summary_(plainLabel()), list_(new QListWidget) {
    list_->setObjectName("changes");
    list_->setAccessibleName(tr("Changes from the baseline"));
    list_->setUniformItemSizes(true);
    QToolButton* copy = toolButton("copyChanges", tr("Copy"));
    QHBoxLayout* row = layOutPage(*this, list_);
    row->addWidget(new PlanCombo("changesPlan", document));
    row->addWidget(summary_, 1);
    row->addWidget(copy);
    connect(copy, &QToolButton::clicked, this, [this] {
        QString text;
        for (int index = 0; index < list_->count(); ++index) {
            text += list_->item(index)->text() + '\n';
        }
        QApplication::clipboard()->setText(text);
    });
    highlightRoutesFrom(*list_, document.viewState(), [this](int index) {
        return list_->item(index)->data(Qt::UserRole).toInt();
    });
    connect(&document.viewState(), &ViewState::shownPlansChanged, this, &LazyPage::invalidate);
}

void ChangesView::refresh() {
    list_->clear();
    const SharedPlan& plan = document_->viewState().currentPlan();
    if (!plan || !plan->baseline) {
        summary_->setText(tr("Select a plan to see its changes."));
        return;
    }
    for (const Change& change : changesOf(document_->instance(), *plan)) {
        auto* item = new QListWidgetItem(capitalised(qt(change.text)), list_);
        item->setData(Qt::UserRole, change.route
                                        ? document_->viewState().routeLabelsOf(plan)[*change.route]
                                        : unmatched);
    }
    const int moved = movedStops(document_->instance(), *plan);
    summary_->setText(
        tr("Against the baseline %1, %2.")
            .arg(qt(plan->baseline->source().id),
                 moved == 0 ? tr("every stop keeps its vehicle") : describeTransfers(moved)));
}

} // namespace paretour::ui
