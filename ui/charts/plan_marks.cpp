#include "ui/charts/plan_marks.h"

#include "ui/style/drawing.h"

#include <QPainter>

namespace paretour::ui {

void drawPlanMarker(QPainter& painter, QPointF at, bool isSound, const QPalette& palette) {
    if (!isSound) {
        drawCross(painter, at, 3.5, palette);
        return;
    }
    painter.setPen(QPen(palette.base(), 1));
    painter.setBrush(palette.text());
    painter.drawConvexPolygon(QPolygonF{
        {at + QPointF(6, 0), at + QPointF(0, 6), at - QPointF(6, 0), at - QPointF(0, 6)}});
}

void drawImprovementLine(QPainter& painter, const QLineF& line, const QString& text,
                         const QRectF& room, const QPalette& palette) {
    painter.setPen(QPen(foregroundShade(palette, 0.7), 1, Qt::DashLine));
    painter.drawLine(line);
    QRectF label(QPointF(), painter.fontMetrics().size(0, text) + QSize(6, 0));
    label.moveCenter(line.center());
    label.moveRight(std::min(label.right(), room.right()));
    if (!text.isEmpty() &&
        line.length() > std::abs(line.dx()) / line.length() * label.width() + 2 * label.height()) {
        painter.fillRect(label, palette.base());
        painter.drawText(label, Qt::AlignCenter, text);
    }
}

} // namespace paretour::ui
