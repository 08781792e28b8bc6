#include "ui/views/plan_table.h"

#include "ui/style/colours.h"
#include "ui/widgets/sections.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>
#include <QTableView>
#include <QToolButton>

namespace paretour::ui {
namespace {

/// A tint in place of the full highlight, on which a blue badge would vanish.
class SoftHighlight : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        QPalette& colours = option->palette;
        colours.setColor(QPalette::Highlight,
                         mix(colours.base().color(), colours.highlight().color(), 0.3));
        colours.setBrush(QPalette::HighlightedText, colours.text());
    }
};

} // namespace

PlanTable::PlanTable(Document& document, QAction* clearAction, QAction* exportAction)
    : document_(&document), table_(new QTableView) {
    // Slots run in the order of their connection, so these two enclose the model's own.
    connect(&document, &Document::plansChanged, this, [this] { following_ = true; });
    model_ = new PlanTableModel(document, this);
    connect(&document, &Document::plansChanged, this, [this] {
        following_ = false;
        showSelection();
        fitColumns();
    });
    connect(&document, &Document::selectionChanged, this, &PlanTable::showSelection);
    sorted_.setSourceModel(model_);
    sorted_.setSortRole(PlanTableModel::sortRole);

    table_->setObjectName("planTable");
    table_->setModel(&sorted_);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::MultiSelection);
    table_->setSortingEnabled(true);
    table_->sortByColumn(0, Qt::AscendingOrder);
    table_->setShowGrid(false);
    table_->setWordWrap(false);
    table_->setAlternatingRowColors(true);
    table_->setTabKeyNavigation(false);
    table_->setIconSize({badgeSize - 2, badgeSize - 2});
    table_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setDefaultSectionSize(
        std::max(badgeSize + 2, fontMetrics().height() + 6));
    table_->horizontalHeader()->setHighlightSections(false);
    table_->horizontalHeader()->setResizeContentsPrecision(50);
    table_->viewport()->installEventFilter(this);
    table_->setItemDelegate(new SoftHighlight(table_));
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &PlanTable::reportSelection);

    QHBoxLayout* row = layOutView(*this, tr("Plans"), table_);
    for (QAction* action : {clearAction, exportAction}) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        row->addWidget(button);
    }
}

void PlanTable::showSelection() {
    const QScopedValueRollback following(following_, true);
    QItemSelection rows;
    for (int row = 0; row < sorted_.rowCount(); ++row) {
        if (document_->slotOf(model_->planAt(sorted_.mapToSource(sorted_.index(row, 0)).row()))) {
            rows.select(sorted_.index(row, 0), sorted_.index(row, sorted_.columnCount() - 1));
        }
    }
    QItemSelection differing = table_->selectionModel()->selection();
    differing.merge(rows, QItemSelectionModel::Toggle);
    if (!differing.isEmpty()) {
        table_->selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
        // A plan chosen in another view comes into sight, but a running search must not scroll.
        const auto added = std::ranges::find_if(rows, [&](const QItemSelectionRange& row) {
            return differing.contains(row.topLeft());
        });
        if (added != rows.end() && !document_->isRunning()) {
            table_->scrollTo(added->topLeft());
        }
    }
}

void PlanTable::reportSelection() {
    if (following_) {
        return;
    }
    std::vector<SharedPlan> plans;
    for (const QModelIndex& index : table_->selectionModel()->selectedRows()) {
        plans.push_back(model_->planAt(sorted_.mapToSource(index).row()));
    }
    document_->select(plans);
}

/// Each column gets what its content needs, and all share what is left.
void PlanTable::fitColumns() {
    QHeaderView* header = table_->horizontalHeader();
    header->setSortIndicatorShown(false);
    table_->resizeColumnsToContents();
    header->setSortIndicatorShown(true);
    const int spare = std::max(0, table_->viewport()->width() - header->length()) / header->count();
    for (int column = 0; column < header->count(); ++column) {
        header->resizeSection(column, header->sectionSize(column) + spare);
    }
}

bool PlanTable::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        fitColumns();
    }
    return QWidget::eventFilter(watched, event);
}

} // namespace paretour::ui
