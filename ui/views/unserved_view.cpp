#include "ui/views/unserved_view.h"

#include "solver/rules/unserved.h"
#include "ui/style/text.h"
#include "ui/widgets/plain_table.h"
#include "ui/widgets/plan_combo.h"
#include "ui/widgets/sections.h"

#include <QHBoxLayout>
#include <QHeaderView>
#include <QLabel>

namespace paretour::ui {

UnservedView::UnservedView(Document& document)
    : document_(&document), table_(new PlainTable("unservedTable", model_)), remedy_(plainLabel()) {
    model_.setHorizontalHeaderLabels({tr("Stop"), tr("Why")});
    table_->setAccessibleName(tr("Stops that are not served"));
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    remedy_->setObjectName("remedy");
    QHBoxLayout* row = layOutPage(*this, table_);
    row->addWidget(new PlanCombo("unservedPlan", document));
    row->addWidget(remedy_, 1);
    connect(&document.viewState(), &ViewState::shownPlansChanged, this, &LazyPage::invalidate);
    connect(&document, &Document::runningChanged, this, &LazyPage::invalidate);
}

void UnservedView::refresh() {
    model_.setRowCount(0);
    const ProjectPlan* const plan = document_->entryOf(document_->viewState().currentPlan());
    if (plan == nullptr) {
        return;
    }
    for (const Unserved& unserved : unservedBy(document_->instance(), *plan->shared)) {
        model_.appendRow({new QStandardItem(qt(document_->instance().nodes[unserved.stop].label())),
                          new QStandardItem(qt(unserved.reason))});
    }
    table_->fitColumns();
    const std::vector<Run>& runs = document_->project().runs;
    const auto run = std::ranges::find(runs, plan->run, &Run::id);
    const QString remedy = qt(run != runs.end() ? run->remedy
                              : runs.empty()    ? ""
                                                : runs.back().remedy);
    remedy_->setText(plan->shared->origin != Origin::Search
                         ? tr("Re-plan to fit them in, or drag them onto a route.")
                     : remedy.isEmpty() ? tr("The map crosses them out.")
                                        : capitalised(remedy) + '.');
}

} // namespace paretour::ui
