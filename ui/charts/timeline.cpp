#include "ui/charts/timeline.h"

#include "solver/text/quantities.h"
#include "ui/charts/axis_scale.h"
#include "ui/maps/map_text.h"
#include "ui/style/drawing.h"
#include "ui/style/picture.h"
#include "ui/style/text.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

namespace paretour::ui {

Timeline::Timeline(Document& document) : document_(&document) {
    setAccessibleName(tr("Timeline"));
    markAsPicture(*this);
    setMinimumSize(260, 120);
    viewport()->setMouseTracking(true);
    connect(&document.viewState(), &ViewState::highlightChanged, viewport(),
            qOverload<>(&QWidget::update));
}

void Timeline::setPlan(const SharedPlan& plan) {
    instance_ = document_->project().instance;
    plan_ = plan;
    hovered_.reset();
    schedules_.clear();
    start_ = unlimited;
    end_ = 0;
    for (const Route& route : plan ? plan->plan.routes : std::vector<Route>()) {
        const Schedule& schedule = schedules_.emplace_back(scheduleOf(*instance_, route));
        start_ = route.stops.empty() ? start_ : std::min(start_, schedule.departure);
        end_ = std::max(end_, schedule.finish);
    }
    start_ = std::min(start_, end_);
    end_ = end_ > start_ ? end_ : start_ + 1;
    fitScrollBar();
    viewport()->update();
}

QColor Timeline::waitingColour(const QPalette& palette) {
    return foregroundShade(palette, 0.75);
}

int Timeline::rowHeight() const {
    const int room = viewport()->height() - headerHeight();
    return std::clamp(room / std::max(1, static_cast<int>(schedules_.size())),
                      fontMetrics().height() + 12, 3 * fontMetrics().height());
}

QPointF Timeline::positionOf(int route, double time) const {
    const int left =
        fontMetrics().horizontalAdvance(tr("Route %1").arg(schedules_.size() * 10)) + 8;
    const double share = (std::clamp(time, start_, end_) - start_) / (end_ - start_);
    return {left + share * (viewport()->width() - left - 16),
            headerHeight() + (route + 0.36) * rowHeight() - verticalScrollBar()->value()};
}

QRectF Timeline::spanOf(int route, double from, double to, double height) const {
    return QRectF(positionOf(route, from), positionOf(route, to))
        .adjusted(0, -height / 2, 0, height / 2);
}

void Timeline::fitScrollBar() {
    const int all = static_cast<int>(schedules_.size()) * rowHeight() + headerHeight();
    verticalScrollBar()->setRange(0, std::max(0, all - viewport()->height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setSingleStep(rowHeight());
}

void Timeline::resizeEvent(QResizeEvent* /*event*/) {
    fitScrollBar();
}

void Timeline::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    if (!plan_) {
        drawMessage(painter, *viewport(), tr("Select a plan to see its routes in time."));
        return;
    }
    drawAxis(painter);
    painter.setClipRect(viewport()->rect().adjusted(0, headerHeight(), 0, 0));
    const int first = verticalScrollBar()->value() / rowHeight();
    const int last = std::min(first + viewport()->height() / rowHeight() + 1,
                              static_cast<int>(schedules_.size()) - 1);
    for (int route = first; route <= last; ++route) {
        drawRoute(painter, route);
    }
}

void Timeline::drawAxis(QPainter& painter) const {
    const int ticks = std::max(2, viewport()->width() / 80);
    double step = scaleBetween(start_, end_, ticks).step;
    if (instance_->units.clockTimes) {
        for (const double minutes : {720, 240, 120, 60, 30, 15, 10, 5}) {
            step = minutes * ticks >= end_ - start_ ? minutes : step;
        }
    }
    for (int tick = 0; (std::ceil(start_ / step) + tick) * step <= end_ && tick <= 2 * ticks;
         ++tick) {
        const double time = (std::ceil(start_ / step) + tick) * step;
        const double x = positionOf(0, time).x();
        painter.setPen(foregroundShade(palette(), 0.1));
        painter.drawLine(QLineF(x, headerHeight(), x, viewport()->height()));
        painter.setPen(foregroundShade(palette(), 0.75));
        painter.drawText(QRectF(x - 40, 0, 80, headerHeight()), Qt::AlignCenter,
                         qt(formatTime(instance_->units, time)));
    }
}

void Timeline::drawRoute(QPainter& painter, int route) const {
    const Schedule& schedule = schedules_[route];
    const int label = document_->viewState().routeLabelsOf(plan_)[route];
    const QColor colour = routeColour(label, palette());
    const QRectF row(0, positionOf(route, 0).y() - 0.36 * rowHeight(), viewport()->width(),
                     rowHeight());
    if (document_->viewState().highlightedLabel() == label) {
        painter.fillRect(row, highlightTint(palette()));
    }
    painter.setPen(palette().text().color());
    painter.drawText(row.adjusted(6, 0, 0, -0.28 * rowHeight()), Qt::AlignVCenter,
                     tr("Route %1").arg(route + 1));
    drawWindows(painter, route);
    const double thick = 0.42 * rowHeight();
    double left = schedule.departure;
    for (const Visit& visit : schedule.visits) {
        painter.fillRect(spanOf(route, left, visit.arrival, 3), colour);
        painter.fillRect(spanOf(route, visit.arrival, visit.start, thick * 0.7),
                         QBrush(waitingColour(palette()), Qt::Dense6Pattern));
        if (!instance_->isDepot(visit.node)) {
            // A stop without a service time must show too.
            QRectF service = spanOf(route, visit.start, visit.departure, thick);
            service.setWidth(std::max(2.0, service.width() - 1));
            painter.fillRect(service, visit.node == hovered_ ? palette().text().color() : colour);
        }
        left = visit.departure;
    }
}

/// Draws the stops' time windows in three lanes, since the windows of one route overlap.
void Timeline::drawWindows(QPainter& painter, int route) const {
    int index = 0;
    for (const Visit& visit : schedules_[route].visits) {
        const TimeWindow& window = instance_->nodes[visit.node].window;
        if (instance_->isDepot(visit.node) || !window.restricts()) {
            continue;
        }
        const double below = rowHeight() * (0.3 + 0.11 * (index++ % 3));
        const QRectF lane = spanOf(route, window.opens, window.closes, 2).translated(0, below);
        const QColor colour = foregroundShade(palette(), visit.node == hovered_ ? 1 : 0.3);
        painter.fillRect(lane, colour);
        painter.fillRect(QRectF(positionOf(route, visit.start), QSizeF(1, below)), colour);
    }
}

void Timeline::mouseMoveEvent(QMouseEvent* event) {
    const QPointF position = event->position();
    const int route =
        (qRound(position.y()) - headerHeight() + verticalScrollBar()->value()) / rowHeight();
    const bool isOnRow = position.y() >= headerHeight() && route < std::ssize(schedules_);
    hovered_.reset();
    double least = 6;
    for (const Visit& visit : isOnRow ? schedules_[route].visits : std::vector<Visit>()) {
        const QRectF stay = spanOf(route, visit.arrival, visit.departure, 0);
        if (const double gap = std::max(stay.left() - position.x(), position.x() - stay.right());
            gap < least && !instance_->isDepot(visit.node)) {
            least = gap;
            hovered_ = visit.node;
        }
    }
    document_->viewState().setHighlightedLabel(
        isOnRow ? std::optional(document_->viewState().routeLabelsOf(plan_)[route]) : std::nullopt);
    QToolTip::showText(event->globalPosition().toPoint(),
                       isOnRow ? mapTooltip(*instance_, &plan_->plan, hovered_, route) : QString(),
                       this);
    viewport()->update();
}

void Timeline::leaveEvent(QEvent* /*event*/) {
    hovered_.reset();
    document_->viewState().setHighlightedLabel(std::nullopt);
}

} // namespace paretour::ui
