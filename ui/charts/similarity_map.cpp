#include "ui/charts/similarity_map.h"

#include "solver/model/objective_text.h"
#include "ui/charts/axis_scale.h"
#include "ui/document/plan_text.h"
#include "ui/style/drawing.h"
#include "ui/style/text.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace paretour::ui {

SimilarityMap::SimilarityMap(Document& document) : document_(&document) {
    styleAsCanvas(*this);
    setAccessibleName(tr("Similarity"));
    setMinimumSize(260, 150);
    connect(&document, &Document::selectionChanged, this, qOverload<>(&QWidget::update));
}

void SimilarityMap::setPlans(std::vector<SharedPlan> plans, const std::vector<Point>& points) {
    plans_ = std::move(plans);
    points_.clear();
    for (const Point& point : points) {
        points_ << QPointF(point.x, point.y);
    }
    update();
}

QTransform SimilarityMap::toPixels() const {
    const QRectF bounds = points_.boundingRect();
    const QRectF area = QRectF(contentsRect()).adjusted(16, 16, -16, -20 - fontMetrics().height());
    const double scale = std::min(area.width() / std::max(bounds.width(), 0.05),
                                  area.height() / std::max(bounds.height(), 0.05));
    return {scale,
            0,
            0,
            scale,
            area.center().x() - scale * bounds.center().x(),
            area.center().y() - scale * bounds.center().y()};
}

const ProjectPlan* SimilarityMap::planNear(QPointF position) const {
    const QPolygonF pixels = toPixels().map(points_);
    SharedPlan nearest;
    double least = 12;
    for (qsizetype index = 0; index < pixels.size(); ++index) {
        // A badge hides the points under it.
        const double gap = QLineF(pixels[index], position).length() -
                           (document_->letterIndexOf(plans_[index]) ? badgeSize / 2 : 0);
        nearest = gap < least ? plans_[index] : nearest;
        least = std::min(least, gap);
    }
    return document_->entryOf(nearest);
}

void SimilarityMap::paintEvent(QPaintEvent* event) {
    QFrame::paintEvent(event);
    if (plans_.empty()) {
        return;
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QPolygonF pixels = toPixels().map(points_);
    const Objective objective = document_->project().objectives().front();
    const auto valueOf = [&](const SharedPlan& plan) { return plan->evaluation[objective]; };
    const double least = valueOf(std::ranges::min(plans_, {}, valueOf));
    const double most = valueOf(std::ranges::max(plans_, {}, valueOf));
    for (qsizetype index = 0; index < pixels.size(); ++index) {
        if (const ProjectPlan* plan = document_->entryOf(plans_[index])) {
            const QColor colour = scaleColour(
                most > least ? (valueOf(plan->shared) - least) / (most - least) : 0, palette());
            painter.setPen(plan->onFront ? QPen(palette().base(), 0.8) : QPen(colour, 1.6));
            painter.setBrush(plan->onFront ? colour : Qt::transparent);
            painter.drawEllipse(pixels[index], 4.5, 4.5);
        }
    }
    for (qsizetype index = 0; index < pixels.size(); ++index) {
        if (const std::optional<int> letterIndex = document_->letterIndexOf(plans_[index])) {
            drawBadge(painter, pixels[index], *letterIndex);
        }
    }
    drawLegend(painter, objective, least, most);
}

/// Draws a scale bar for the distances at the left, and the colour scale at the right.
void SimilarityMap::drawLegend(QPainter& painter, Objective objective, double least,
                               double most) const {
    const int line = fontMetrics().height();
    QRectF strip(8, height() - line - 5, width() - 16, line);
    const double scale = toPixels().m11();
    const double step = scaleBetween(0, 240 / scale, 6).step;
    painter.setPen(QPen(foregroundShade(palette(), 0.7), 1.5));
    painter.drawLine(QLineF(0, 0, step * scale, 0).translated(strip.left(), strip.center().y()));
    painter.drawText(strip.adjusted(step * scale + 5, 0, 0, 0), Qt::AlignLeft,
                     tr("%1 apart").arg(step));

    const int decimals = decimalsFor(objective, std::array{least, most});
    const QString highest = QString::number(most, 'f', decimals);
    painter.drawText(strip, Qt::AlignRight, highest);
    strip.setRight(strip.right() - fontMetrics().horizontalAdvance(highest) - 5);
    constexpr int ramp = 50;
    for (int x = 0; x < ramp; ++x) {
        painter.fillRect(QRectF(strip.right() - ramp + x, strip.center().y() - 4, 1.5, 8),
                         scaleColour(x / (ramp - 1.0), palette()));
    }
    painter.drawText(strip.adjusted(0, 0, -ramp - 5, 0), Qt::AlignRight,
                     qt(infoOf(objective).label) + ' ' + QString::number(least, 'f', decimals));
}

void SimilarityMap::mousePressEvent(QMouseEvent* event) {
    if (const ProjectPlan* plan = planNear(event->position())) {
        document_->toggle(plan->shared);
    }
}

void SimilarityMap::mouseMoveEvent(QMouseEvent* event) {
    const ProjectPlan* plan = planNear(event->position());
    setCursor(plan != nullptr ? Qt::PointingHandCursor : Qt::ArrowCursor);
    QToolTip::showText(event->globalPosition().toPoint(),
                       plan != nullptr ? planTooltip(*document_, *plan) : QString(), this);
}

} // namespace paretour::ui
