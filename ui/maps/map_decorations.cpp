#include "ui/maps/map_decorations.h"

#include "ui/maps/map_labels.h"
#include "ui/maps/street_layer.h"
#include "ui/style/colours.h"
#include "ui/style/text.h"

#include <QFontMetricsF>
#include <QPainter>

#include <cmath>

namespace paretour::ui {
namespace {

void drawPolylines(QPainter& painter, const Polylines& lines, const QTransform& toPixels,
                   const QRectF& area) {
    constexpr double finest = 1.5;
    QList<QLineF> segments;
    for (const std::vector<Point>& line : lines) {
        QPointF last;
        for (const Point& point : line) {
            const QPointF next = toPixels.map(QPointF(point.x, point.y));
            const bool isFirst = &point == line.data();
            if (!isFirst && &point != &line.back() && (next - last).manhattanLength() < finest) {
                continue;
            }
            if (!isFirst &&
                QRectF(last, next).normalized().adjusted(-1, -1, 1, 1).intersects(area)) {
                segments << QLineF(last, next);
            }
            last = next;
        }
    }
    painter.drawLines(segments);
}

void drawScaleBar(QPainter& painter, const QString& unit, const QTransform& toPixels,
                  const QRectF& area, const QPalette& palette) {
    const double longest = std::min(area.width() / 4, 110.0) / toPixels.m11();
    const double power = std::pow(10.0, std::floor(std::log10(longest)));
    const double length = power * (longest >= 5 * power ? 5 : longest >= 2 * power ? 2 : 1);
    const QString text = unit == "km" && length < 1 ? QString("%1 m").arg(1000 * length)
                                                    : QString("%1 %2").arg(length).arg(unit);
    const QPointF left = area.bottomLeft() + QPointF(8, -6);
    const QPointF right = left + QPointF(length * toPixels.m11(), 0);
    const QPointF tick(0, 4);
    painter.setPen(QPen(foregroundShade(palette, 0.7), 1));
    painter.drawPolyline(QPolygonF{{left - tick, left, right, right - tick}});
    painter.drawText(left + QPointF(3, -4), text);
}

void drawMapCredit(QPainter& painter, const StreetMap& map, const QRectF& area,
                   const QPalette& palette) {
    const QString text = qt(map.isInvented ? "An invented map" : mapCredit);
    QFont font = painter.font();
    font.setPixelSize(area.width() < 300 ? 8 : 9);
    font.setBold(false);
    QRectF box({}, QFontMetricsF(font).size(Qt::TextSingleLine, text) + QSizeF(8, 2));
    box.moveBottomRight(area.bottomRight());
    QColor ground = palette.base().color();
    ground.setAlphaF(0.85F);
    painter.fillRect(box, ground);
    painter.save();
    painter.setFont(font);
    painter.setPen(foregroundShade(palette, 0.7));
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
    painter.restore();
}

} // namespace

void drawBackdrop(QPainter& painter, const Layout& layout, const QTransform& toPixels,
                  const QRectF& area, const QPalette& palette, double lineWidth) {
    if (layout.roads) {
        drawStreets(painter, *layout.roads, toPixels, area, palette);
    }
    if (layout.backdrop) {
        painter.setPen(QPen(foregroundShade(palette, layout.roads ? 0.4 : 0.2), lineWidth));
        drawPolylines(painter, *layout.backdrop, toPixels, area);
    }
}

void drawScaleAndCredit(QPainter& painter, const Layout& layout, const QTransform& toPixels,
                        const QRectF& area, const QPalette& palette) {
    if (!layout.unit.empty()) {
        drawScaleBar(painter, qt(layout.unit), toPixels, area, palette);
    }
    if (layout.roads) {
        drawMapCredit(painter, layout.roads->streets().map, area, palette);
    }
}

void reserveScaleAndCredit(LabelRoom& room) {
    const QRectF& area = room.area();
    room.take({area.left(), area.bottom() - 24, std::min(area.width() / 4, 110.0) + 10, 24});
    room.take({area.right() - 160, area.bottom() - 14, 160, 14});
}

} // namespace paretour::ui
