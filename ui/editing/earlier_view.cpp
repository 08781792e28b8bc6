#include "ui/editing/earlier_view.h"

#include "ui/style/text.h"
#include "ui/widgets/plain_table.h"
#include "ui/widgets/sections.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace paretour::ui {

EarlierView::EarlierView(Editor& editor)
    : document_(&editor.document()), table_(new PlainTable("earlierTable", model_)) {
    table_->setAccessibleName(tr("Plans for earlier problems"));
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    QToolButton* carry = toolButton("bringBack", tr("Carry over"));
    carry->setToolTip(tr("Shows the plan in the present problem"));
    QToolButton* forget = toolButton("forgetEarlier", tr("Forget all"));
    QHBoxLayout* row = layOutPage(*this, table_);
    row->addWidget(hintLabel(tr("Made before the problem changed, with their figures then.")), 1);
    row->addWidget(carry);
    row->addWidget(forget);
    const auto carryCurrent = [this, &editor] {
        if (const QModelIndex current = table_->currentIndex(); current.isValid()) {
            editor.carryOver(shown_[current.row()]->id);
        }
    };
    connect(carry, &QToolButton::clicked, this, carryCurrent);
    connect(table_, &QAbstractItemView::activated, this, carryCurrent);
    connect(forget, &QToolButton::clicked, &editor, &Editor::forgetEarlierPlans);
    connect(document_, &Document::plansChanged, this, &LazyPage::invalidate);
}

void EarlierView::refresh() {
    const std::vector<EarlierPlan>& earlier = document_->project().earlier;
    if (std::ranges::equal(shown_, earlier, {}, {}, &EarlierPlan::routes)) {
        return;
    }
    constexpr std::array objectives{Objective::Cost, Objective::Longest, Objective::Vehicles};
    QStringList titles{tr("Plan"), tr("Problem")};
    for (const Objective objective : objectives) {
        titles << qt(infoOf(objective).label);
    }
    model_.clear();
    model_.setHorizontalHeaderLabels(titles << tr("Note"));
    shown_.clear();
    for (const EarlierPlan& plan : earlier) {
        shown_.push_back(plan.routes);
        QList<QStandardItem*> cells{new QStandardItem(qt(plan.routes->id + ' ' + plan.name)),
                                    new QStandardItem(QString::number(plan.problem))};
        for (const Objective objective : objectives) {
            cells << new QStandardItem(
                QString::number(plan.values[static_cast<std::size_t>(objective)], 'f',
                                objective == Objective::Vehicles ? 0 : 2));
            cells.back()->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        }
        model_.appendRow(cells << new QStandardItem(qt(plan.note).simplified().left(60)));
    }
    table_->fitColumns();
}

} // namespace paretour::ui
