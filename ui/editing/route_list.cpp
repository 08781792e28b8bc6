#include "ui/editing/route_list.h"

#include "ui/editing/edit_menu.h"
#include "ui/style/text.h"

#include <QApplication>
#include <QHeaderView>
#include <QMenu>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace paretour::ui {

RouteList::RouteList(Editor& editor) : editor_(&editor), model_(editor.document()) {
    setAccessibleName(tr("Stops of each route"));
    setModel(&model_);
    setSelectionMode(QAbstractItemView::SingleSelection);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setWordWrap(false);
    setTextElideMode(Qt::ElideMiddle);
    setIconSize({10, 10});
    setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    horizontalHeader()->hide();
    QHeaderView* titles = verticalHeader();
    titles->setMinimumSectionSize(fontMetrics().height());
    titles->setDefaultSectionSize(fontMetrics().height() + 5);
    titles->setSectionResizeMode(QHeaderView::Fixed);
    titles->setHighlightSections(false);
    titles->setSectionsClickable(false);
    titles->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(titles, &QWidget::customContextMenuRequested, this, [this, titles](QPoint at) {
        showMenu(std::nullopt, titles->logicalIndexAt(at), titles->mapToGlobal(at));
    });
}

void RouteList::showPlan(const SharedPlan& plan) {
    const std::optional<int> stop = model_.stopAt(currentIndex());
    endDrag();
    model_.setPlan(plan);
    constexpr qsizetype mostLetters = 13;
    qsizetype letters = 1;
    for (const Node& node :
         plan ? std::span(editor_->document().instance().nodes) : std::span<const Node>()) {
        letters = std::clamp(shortNameOf(node).size(), letters, mostLetters);
    }
    horizontalHeader()->setDefaultSectionSize(static_cast<int>(letters + 3) *
                                              fontMetrics().horizontalAdvance('0'));
    if (stop) {
        setCurrentIndex(model_.indexOf(*stop));
    }
}

std::optional<RouteList::DropPosition> RouteList::dropPositionAt(QPoint pixel) const {
    const int row = viewport()->rect().contains(pixel) ? rowAt(pixel.y()) : -1;
    if (row < 0) {
        return std::nullopt;
    }
    const int width = horizontalHeader()->defaultSectionSize();
    return DropPosition{
        row, std::min((pixel.x() + horizontalOffset() + width / 2) / width, model_.stopsIn(row))};
}

void RouteList::mousePressEvent(QMouseEvent* event) {
    endDrag();
    QTableView::mousePressEvent(event);
    pressedAt_ = event->pos();
    if (event->button() == Qt::LeftButton && editor_->isReady()) {
        dragged_ = model_.stopAt(indexAt(pressedAt_));
    }
}

void RouteList::mouseMoveEvent(QMouseEvent* event) {
    const QPoint pixel = event->pos();
    if (!dragged_ || (!dropPosition_ &&
                      (pixel - pressedAt_).manhattanLength() < QApplication::startDragDistance())) {
        return;
    }
    const auto beyond = [](int position, int size) {
        return position < 6 ? -6 : position > size - 6 ? 6 : 0;
    };
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() +
                                    beyond(pixel.x(), viewport()->width()));
    verticalScrollBar()->setValue(verticalScrollBar()->value() +
                                  beyond(pixel.y(), viewport()->height()));
    viewport()->setCursor(Qt::ClosedHandCursor);
    dropPosition_ = dropPositionAt(pixel);
    dropPosition_
        ? editor_->previewMove(model_.plan(), *dragged_,
                               model_.destinationAt(dropPosition_->row, dropPosition_->column),
                               *this)
        : editor_->endPreview();
    viewport()->update();
}

void RouteList::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<int> stop = dragged_;
    const std::optional<DropPosition> drop = dropPosition_;
    endDrag();
    QTableView::mouseReleaseEvent(event);
    if (stop && drop) {
        editor_->moveStop(SharedPlan(model_.plan()), *stop,
                          model_.destinationAt(drop->row, drop->column));
    }
}

void RouteList::endDrag() {
    if (std::exchange(dragged_, std::nullopt)) {
        dropPosition_.reset();
        viewport()->unsetCursor();
        viewport()->update();
        editor_->endPreview();
    }
}

void RouteList::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        endDrag();
    } else if (event->modifiers().testFlag(Qt::ControlModifier) && event->key() >= Qt::Key_Left &&
               event->key() <= Qt::Key_Down) {
        moveByKey(event->key());
    } else {
        QTableView::keyPressEvent(event);
    }
}

void RouteList::moveByKey(int key) {
    const QModelIndex at = currentIndex();
    const std::optional<int> stop = model_.stopAt(at);
    const int row = at.row() + (key == Qt::Key_Up ? -1 : key == Qt::Key_Down ? 1 : 0);
    if (!stop || row < 0 || row >= model_.rowCount()) {
        return;
    }
    const SharedPlan plan = model_.plan();
    const std::optional<int> route = model_.routeAt(row);
    const int column = key == Qt::Key_Left ? std::max(0, at.column() - 1) : at.column() + 2;
    editor_->moveStop(plan, *stop,
                      route && row != at.row()
                          ? bestPlaceIn(editor_->document().instance(), plan->plan, *route, *stop)
                          : model_.destinationAt(row, column));
}

void RouteList::contextMenuEvent(QContextMenuEvent* event) {
    const bool byMouse = event->reason() == QContextMenuEvent::Mouse;
    const QModelIndex at = byMouse ? indexAt(event->pos()) : currentIndex();
    showMenu(model_.stopAt(at), at.row(),
             byMouse ? event->globalPos() : viewport()->mapToGlobal(visualRect(at).center()));
}

void RouteList::showMenu(std::optional<int> stop, int row, QPoint global) {
    if (editor_->isReady() && (stop || model_.routeAt(row))) {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        addEditActions(*menu, *editor_, model_.plan(), stop, model_.routeAt(row));
        menu->popup(global);
    }
}

void RouteList::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (dropPosition_) {
        const QRect cell = visualRect(model_.index(dropPosition_->row, dropPosition_->column));
        QPainter(viewport())
            .fillRect(QRect(std::max(0, cell.left() - 2), cell.top(), 3, cell.height()),
                      palette().text());
    }
}

} // namespace paretour::ui
