#include "ui/views/plan_table.h"

#include "ui/widgets/plain_table.h"
#include "ui/widgets/sections.h"

#include <QHBoxLayout>
#include <QScopedValueRollback>
#include <QToolButton>

namespace paretour::ui {

PlanTable::PlanTable(Document& document, QWidget* bar, const QList<QAction*>& actions)
    : document_(&document) {
    // Slots run in the order of their connection, so the model's own slot runs between these two.
    connect(&document, &Document::plansChanged, this, [this] { isSyncing_ = true; });
    model_ = new PlanTableModel(document, this);
    connect(&document, &Document::plansChanged, this, [this] {
        isSyncing_ = false;
        showSelection();
        table_->fitColumns();
    });
    connect(&document, &Document::selectionChanged, this, &PlanTable::showSelection);
    sorted_.setSourceModel(model_);
    sorted_.setSortRole(PlanTableModel::sortRole);

    table_ = new PlainTable("planTable", sorted_);
    table_->setSelectionMode(QAbstractItemView::MultiSelection);
    table_->setSortingEnabled(true);
    table_->sortByColumn(0, Qt::AscendingOrder);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &PlanTable::reportSelection);

    table_->setAccessibleName(tr("Plans"));
    auto* footer = new QWidget;
    auto* row = new QHBoxLayout(footer);
    row->setContentsMargins(0, 0, 0, 0);
    row->addStretch();
    layOutPage(*this, table_, footer)->addWidget(bar);
    for (QAction* action : actions) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        row->addWidget(button);
    }
}

void PlanTable::showSelection() {
    const QScopedValueRollback syncing(isSyncing_, true);
    QItemSelection rows;
    for (int row = 0; row < sorted_.rowCount(); ++row) {
        if (document_->letterIndexOf(
                model_->planAt(sorted_.mapToSource(sorted_.index(row, 0)).row()))) {
            rows.select(sorted_.index(row, 0), sorted_.index(row, sorted_.columnCount() - 1));
        }
    }
    QItemSelection differing = table_->selectionModel()->selection();
    differing.merge(rows, QItemSelectionModel::Toggle);
    if (!differing.isEmpty()) {
        table_->selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
        // The table scrolls to a plan that was selected in another view, but not while a search
        // runs.
        const auto added = std::ranges::find_if(rows, [&](const QItemSelectionRange& row) {
            return differing.contains(row.topLeft());
        });
        if (added != rows.end() && !document_->isRunning()) {
            table_->scrollTo(added->topLeft());
        }
    }
}

void PlanTable::reportSelection() {
    if (isSyncing_) {
        return;
    }
    std::vector<SharedPlan> plans;
    for (const QModelIndex& index : table_->selectionModel()->selectedRows()) {
        plans.push_back(model_->planAt(sorted_.mapToSource(index).row()));
    }
    document_->select(plans);
}

} // namespace paretour::ui
