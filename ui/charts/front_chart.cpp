#include "ui/charts/front_chart.h"

#include "ui/document/plan_text.h"
#include "ui/style/drawing.h"
#include "ui/style/text.h"
#include "ui/widgets/sections.h"

#include <QApplication>
#include <QHBoxLayout>
#include <QToolButton>
#include <QToolTip>

namespace paretour::ui {
namespace {

constexpr double pickRadius = 14; ///< The mouse picks a point within this many pixels.

} // namespace

FrontChart::FrontChart(Document& document)
    : FrontPlot(document), document_(&document), boxButtons_(new QFrame(this)) {
    setAccessibleName(tr("Trade-off"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    createBoxButtons();
    connect(this, &FrontPlot::rescaled, this, &FrontChart::clearBox);
    connect(&document, &Document::plansChanged, this,
            [this] { hovered_ = document_->entryOf(hovered_) != nullptr ? hovered_ : nullptr; });
    connect(&document, &Document::runningChanged, this,
            [this] { search_->setEnabled(!document_->isRunning()); });
}

void FrontChart::createBoxButtons() {
    select_ = toolButton("selectBox", {});
    QToolButton* zoom = toolButton("zoomBox", tr("Zoom in"));
    search_ = toolButton("searchBox", tr("Search here"));
    search_->setToolTip(tr("Goes on from the plans found so far, and concentrates on this box"));
    auto* row = new QHBoxLayout(boxButtons_);
    row->setContentsMargins(3, 3, 3, 3);
    row->setSpacing(3);
    for (QToolButton* button : {select_, zoom, search_}) {
        row->addWidget(button);
    }
    boxButtons_->setFrameShape(QFrame::StyledPanel);
    boxButtons_->setBackgroundRole(QPalette::Window);
    boxButtons_->setAutoFillBackground(true);
    boxButtons_->hide();
    connect(select_, &QToolButton::clicked, this, [this] {
        document_->selectAfresh(plansInBox());
        clearBox();
    });
    connect(zoom, &QToolButton::clicked, this, [this] { zoomTo(box_); });
    connect(search_, &QToolButton::clicked, this, [this] {
        boxButtons_->hide();
        emit searchRequested(regionOf(*box_));
    });
}

void FrontChart::showBoxButtons(const QRectF& box) {
    box_ = box;
    const std::size_t count = plansInBox().size();
    select_->setText(tr("Select %1").arg(countOf(count, "plan")));
    select_->setEnabled(count > 0);
    boxButtons_->adjustSize();
    const QRect area = toPixels().mapRect(box).toRect();
    boxButtons_->move(std::clamp(area.left(), 0, std::max(0, width() - boxButtons_->width())),
                      std::min(area.bottom() + 4, height() - boxButtons_->height()));
    boxButtons_->show();
    viewport()->update();
}

void FrontChart::clearBox() {
    box_.reset();
    boxButtons_->hide();
    viewport()->update();
}

void FrontChart::drawForeground(QPainter* painter, const QRectF& area) {
    FrontPlot::drawForeground(painter, area);
    if (box_) {
        QColor tint = palette().highlight().color();
        painter->setPen(tint);
        tint.setAlpha(36);
        painter->setBrush(tint);
        painter->drawRect(toPixels().mapRect(*box_));
    }
    painter->setPen(QPen(palette().text(), 1.5));
    painter->setBrush(Qt::NoBrush);
    for (const SharedPlan& plan :
         {hovered_,
          hasFocus() && document_->letterIndexOf(steppedPlan_) ? steppedPlan_ : nullptr}) {
        if (plan && chart()->plotArea().contains(positionOf(plan))) {
            const double radius = (document_->letterIndexOf(plan) ? badgeSize : markerSize) / 2 + 2;
            painter->drawEllipse(positionOf(plan), radius, radius);
        }
    }
}

void FrontChart::mousePressEvent(QMouseEvent* event) {
    clearBox();
    const bool starts = event->button() == Qt::LeftButton && !document_->project().plans.empty();
    pressedAt_ = starts ? std::optional(event->position()) : std::nullopt;
}

void FrontChart::mouseMoveEvent(QMouseEvent* event) {
    const QPointF position = event->position();
    if (pressedAt_ &&
        (box_ || (position - *pressedAt_).manhattanLength() >= QApplication::startDragDistance())) {
        box_ = toPixels().inverted().mapRect(QRectF(*pressedAt_, position).normalized() &
                                             chart()->plotArea());
        setHovered(nullptr);
    } else if (const SharedPlan plan = planNear(position); plan != hovered_) {
        viewport()->setCursor(plan ? Qt::PointingHandCursor : Qt::ArrowCursor);
        setHovered(plan);
    }
}

void FrontChart::mouseReleaseEvent(QMouseEvent* /*event*/) {
    const std::optional<QPointF> pressed = std::exchange(pressedAt_, std::nullopt);
    if (pressed && box_) {
        box_->isEmpty() ? clearBox() : showBoxButtons(*box_);
    } else if (const SharedPlan plan = pressed ? planNear(*pressed) : nullptr) {
        document_->toggle(plan);
        document_->viewState().setCurrentPlan(plan);
        steppedPlan_ = plan;
    }
}

void FrontChart::wheelEvent(QWheelEvent* event) {
    zoomAround(event->position(), std::pow(1.25, event->angleDelta().y() / 120.0));
}

void FrontChart::keyPressEvent(QKeyEvent* event) {
    const SharedPlan current = document_->viewState().currentPlan();
    const QPointF centre = current ? positionOf(current) : chart()->plotArea().center();
    switch (event->key()) {
    case Qt::Key_Left:
    case Qt::Key_Up: stepAlongFront(-1); break;
    case Qt::Key_Right:
    case Qt::Key_Down: stepAlongFront(1); break;
    case Qt::Key_Space:
        steppedPlan_ = nullptr;
        viewport()->update();
        break;
    case Qt::Key_Delete:
    case Qt::Key_Backspace:
        if (current) {
            document_->toggle(current);
        }
        break;
    case Qt::Key_Plus:
    case Qt::Key_Equal: zoomAround(centre, 1.5); break;
    case Qt::Key_Minus: zoomAround(centre, 1 / 1.5); break;
    case Qt::Key_0: zoomTo(std::nullopt); break;
    case Qt::Key_Return:
        showBoxButtons(visibleValues());
        select_->setFocus();
        break;
    case Qt::Key_Escape: clearBox(); break;
    default: event->ignore();
    }
}

void FrontChart::leaveEvent(QEvent* event) {
    setHovered(nullptr);
    FrontPlot::leaveEvent(event);
}

void FrontChart::zoomAround(QPointF pixel, double factor) {
    const QRectF visible = visibleValues();
    const QPointF anchor = toPixels().inverted().map(pixel);
    const QRectF box(anchor + (visible.topLeft() - anchor) / factor, visible.size() / factor);
    const bool showsAll =
        std::ranges::all_of(document_->project().plans, [&](const ProjectPlan& plan) {
            return box.contains(valueOf(plan.shared));
        });
    zoomTo(factor < 1 && showsAll ? std::nullopt : std::optional(box));
}

void FrontChart::setHovered(const SharedPlan& plan) {
    hovered_ = plan;
    viewport()->update();
    if (plan) {
        QToolTip::showText(viewport()->mapToGlobal(positionOf(plan).toPoint()) + QPoint(10, 0),
                           planTooltip(*document_, *document_->entryOf(plan)), this);
    } else {
        QToolTip::hideText();
    }
}

/// Moves the stepped plan's letter to the next unselected plan of the front. If there is no stepped
/// plan yet, that next plan is added to the selection and becomes it.
void FrontChart::stepAlongFront(int direction) {
    const bool isStepping = document_->letterIndexOf(steppedPlan_).has_value();
    const SharedPlan from = isStepping ? steppedPlan_ : document_->viewState().currentPlan();
    const auto rank = [&](const SharedPlan& plan) {
        const QPointF value = direction * valueOf(plan);
        return std::pair(value.x(), -value.y());
    };
    SharedPlan next;
    for (const ProjectPlan& plan : document_->project().plans) {
        if (plan.onFront && (!from || rank(plan.shared) > rank(from)) &&
            (!next || rank(plan.shared) < rank(next)) && !document_->letterIndexOf(plan.shared)) {
            next = plan.shared;
        }
    }
    if (!next) {
        return;
    }
    if (isStepping) {
        document_->replaceSelected(steppedPlan_, next);
    }
    steppedPlan_ = next;
    document_->selectAsCurrent(next);
    if (QRectF visible = visibleValues(); !visible.contains(valueOf(next))) {
        visible.moveCenter(valueOf(next));
        zoomTo(visible);
    }
}

QRectF FrontChart::visibleValues() const {
    return toPixels().inverted().mapRect(chart()->plotArea());
}

std::vector<SharedPlan> FrontChart::plansInBox() const {
    std::vector<SharedPlan> plans;
    for (const ProjectPlan& plan : document_->project().plans) {
        if (box_->contains(valueOf(plan.shared))) {
            plans.push_back(plan.shared);
        }
    }
    return plans;
}

SharedPlan FrontChart::planNear(QPointF position) const {
    const QTransform transform = toPixels();
    const auto distanceTo = [&](const SharedPlan& plan) {
        return QLineF(transform.map(valueOf(plan)), position).length();
    };
    if (!chart()->plotArea().adjusted(-4, -4, 4, 4).contains(position)) {
        return nullptr;
    }
    // A badge hides the points under it, so it is picked before them.
    const QPolygonF badges = badgePositions();
    for (qsizetype index = 0; index < badges.size(); ++index) {
        if (QLineF(badges[index], position).length() <= badgeSize / 2.0) {
            return document_->selection()[index].plan;
        }
    }
    SharedPlan nearest;
    double least = pickRadius;
    for (const ProjectPlan& plan : document_->project().plans) {
        if (const double gap = distanceTo(plan.shared); gap < least) {
            least = gap;
            nearest = plan.shared;
        }
    }
    return nearest;
}

} // namespace paretour::ui
