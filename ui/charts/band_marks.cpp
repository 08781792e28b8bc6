#include "ui/charts/band_marks.h"

#include "solver/text/numbers.h"
#include "ui/style/colours.h"
#include "ui/style/text.h"

#include <QObject>
#include <QPainter>
#include <QPainterPath>

namespace paretour::ui {
namespace {

/// Returns the union of the rectangles that span from each point to `corner`, all in pixels.
QPainterPath areaTowards(const QPointF& corner, QPolygonF points) {
    const auto distanceTo = [&](const QPointF& point) {
        return std::pair(std::abs(point.x() - corner.x()), std::abs(point.y() - corner.y()));
    };
    std::ranges::sort(points, std::greater{}, distanceTo);
    QPainterPath outline(corner);
    for (const QPointF& point : points) {
        if (distanceTo(point).second > distanceTo(outline.currentPosition()).second) {
            outline.lineTo(point.x(), outline.currentPosition().y());
            outline.lineTo(point);
        }
    }
    outline.lineTo(corner.x(), outline.currentPosition().y());
    outline.closeSubpath();
    return outline;
}

} // namespace

void drawBand(QPainter& painter, const AcceptanceLimits& limits, std::array<Objective, 2> axes,
              const QTransform& toPixels, const QRectF& plot, const QPalette& palette) {
    const FrontBand& band = limits.band;
    if (!limits.rule.keepsNearFront() || !band.limits(axes[0]) || !band.limits(axes[1])) {
        return;
    }
    const auto inPlot = [&](const Evaluation& plan) {
        const QPointF at = toPixels.map(QPointF(plan[axes[0]], plan[axes[1]]));
        return QPointF(std::clamp(at.x(), plot.left(), plot.right()),
                       std::clamp(at.y(), plot.top(), plot.bottom()));
    };
    QPolygonF front;
    QPolygonF edge;
    for (const SharedPlan& plan : band.front()) {
        const Evaluation& own = plan->evaluation;
        if (limits.isUnderCeilings(own) && limits.isWorthItsCost(own)) {
            front << inPlot(own);
            edge << inPlot(limits.worstAllowedNear(own));
        }
    }
    if (front.empty()) {
        return;
    }
    QColor tint = goodColour(palette);
    const QString text =
        QObject::tr("band for suggestions: %1 %").arg(qt(formatNumber(*limits.rule.nearFront)));
    // The legend goes in the upper right corner, which a front leaves empty.
    QRectF label(QPointF(), painter.fontMetrics().size(0, text));
    label.moveTopRight(plot.topRight() + QPointF(-4, 4));
    painter.save();
    painter.setPen(tint);
    painter.drawText(label, text);
    tint.setAlpha(70);
    painter.fillRect(QRectF(label.left() - 14, label.center().y() - 5, 10, 10), tint);
    painter.setClipPath(areaTowards(plot.topRight(), front), Qt::IntersectClip);
    painter.fillPath(areaTowards(plot.bottomLeft(), edge), tint);
    painter.restore();
}

} // namespace paretour::ui
