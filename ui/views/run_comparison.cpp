#include "ui/views/run_comparison.h"

#include "ui/charts/progress_chart.h"
#include "ui/style/text.h"
#include "ui/widgets/plain_table.h"
#include "ui/widgets/sections.h"

#include <QHBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QToolButton>

namespace paretour::ui {

RunComparison::RunComparison(Document& document) : model_(document) {
    auto* table = new PlainTable("runTable", model_);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setIconSize({10, 10});
    QLabel* summary = hintLabel();
    QToolButton* remove = toolButton("removeRun", tr("Remove run"));
    remove->setToolTip(tr(
        "Removes the highlighted run and its plans, but for shortlisted ones; this can be undone"));

    QHBoxLayout* row = layOutPage(*this, table);
    row->addWidget(summary, 1);
    row->addWidget(remove);
    auto* column = qobject_cast<QVBoxLayout*>(layout());
    column->setStretchFactor(table, 0);
    column->addWidget(new ProgressChart(model_), 1);

    const auto enable = [&document, table, remove] {
        remove->setEnabled(!document.isRunning() && table->selectionModel()->hasSelection());
    };
    enable();
    connect(&document, &Document::runningChanged, this, enable);
    connect(table->selectionModel(), &QItemSelectionModel::selectionChanged, this, enable);
    connect(&model_, &QAbstractItemModel::modelReset, this, [=, this, &document] {
        constexpr int mostRows = 7;
        table->setFixedHeight(table->heightFor(std::min(model_.rowCount(), mostRows)));
        table->fitColumns();
        summary->setText(model_.mergedPoints() == 0
                             ? QString()
                             : tr("Against the merged front of %1 in %2")
                                   .arg(countOf(model_.mergedPoints(), "point"),
                                        listOf(document.project().objectives())));
        enable();
    });
    connect(remove, &QToolButton::clicked, this, [this, &document, table] {
        Project project = document.project();
        project.removeRun(model_.runAt(table->selectionModel()->selectedRows().front().row()).id);
        document.change(tr("removing a run"), std::move(project));
    });
}

} // namespace paretour::ui
