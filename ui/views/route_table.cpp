#include "ui/views/route_table.h"

#include "ui/widgets/plain_table.h"
#include "ui/widgets/plan_combo.h"
#include "ui/widgets/route_highlighting.h"
#include "ui/widgets/sections.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QStyledItemDelegate>

namespace paretour::ui {
namespace {

class WorkloadBar : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        QRectF bar = QRectF(option.rect).adjusted(4, 5, -4, -5);
        bar.setWidth(bar.width() * index.data(RouteTableModel::shareRole).toDouble());
        painter->fillRect(bar, index.siblingAtColumn(0).data(Qt::DecorationRole).value<QColor>());
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/,
                                 const QModelIndex& /*index*/) const override {
        return {150, 0};
    }
};

} // namespace

RouteTable::RouteTable(Document& document)
    : document_(&document), model_(document), table_(new PlainTable("routeTable", model_)) {
    table_->setAccessibleName(tr("Routes"));
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    table_->setIconSize({10, 10});
    table_->setItemDelegateForColumn(RouteTableModel::workloadColumn, new WorkloadBar(table_));

    QHBoxLayout* row = layOutPage(*this, table_);
    row->addWidget(new PlanCombo("routesPlan", document));
    row->addWidget(hintLabel(tr("Point at a route to light it in every view.")), 1);

    highlightRoutesFrom(*table_, document.viewState(),
                        [this](int index) { return model_.labelAt(index); });
    connect(&document.viewState(), &ViewState::shownPlansChanged, this, &LazyPage::invalidate);
}

void RouteTable::refresh() {
    model_.setPlan(document_->viewState().currentPlan());
    table_->fitColumns();
}

} // namespace paretour::ui
