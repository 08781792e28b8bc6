#include "ui/widgets/plain_table.h"

#include "ui/style/drawing.h"

#include <QHeaderView>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace paretour::ui {
namespace {

/// Draws selected rows in a light tint, because a blue badge would vanish on the full highlight.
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

PlainTable::PlainTable(const QString& objectName, QAbstractItemModel& model) {
    setObjectName(objectName);
    setModel(&model);
    setSelectionBehavior(QAbstractItemView::SelectRows);
    setShowGrid(false);
    setWordWrap(false);
    setAlternatingRowColors(true);
    setTabKeyNavigation(false);
    setIconSize({badgeSize - 2, badgeSize - 2});
    setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    setItemDelegate(new SoftHighlight(this));
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(std::max(badgeSize + 2, fontMetrics().height() + 6));
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(50);
}

void PlainTable::fitColumns() {
    QHeaderView* header = horizontalHeader();
    // Qt would keep room for a sort indicator in every column.
    const bool indicated = header->isSortIndicatorShown();
    header->setSortIndicatorShown(false);
    resizeColumnsToContents();
    header->setSortIndicatorShown(indicated);
    const int spare =
        std::max(0, viewport()->width() - header->length()) / std::max(1, header->count());
    for (int column = 0; column < header->count(); ++column) {
        header->resizeSection(column, header->sectionSize(column) + spare);
    }
}

int PlainTable::heightFor(int rows) const {
    const int scrollBar = horizontalScrollBar()->isVisible() ? horizontalScrollBar()->height() : 0;
    return horizontalHeader()->sizeHint().height() + rows * verticalHeader()->defaultSectionSize() +
           2 * frameWidth() + scrollBar;
}

void PlainTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

// Qt commits an editor one turn of the event loop after Enter, and another problem may have opened
// by then. The table has then hidden and released the editor, so the next two ignore a hidden one.
void PlainTable::commitData(QWidget* editor) {
    if (!editor->isHidden()) {
        QTableView::commitData(editor);
    }
}

void PlainTable::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    if (!editor->isHidden()) {
        QTableView::closeEditor(editor, hint);
    }
}

} // namespace paretour::ui
