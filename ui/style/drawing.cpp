#include "ui/style/drawing.h"

#include "ui/style/picture.h"
#include "ui/style/text.h"

#include <QFrame>
#include <QPainter>

namespace paretour::ui {

void styleAsCanvas(QFrame& frame) {
    frame.setFrameShape(QFrame::StyledPanel);
    frame.setBackgroundRole(QPalette::Base);
    frame.setAutoFillBackground(true);
    frame.setMouseTracking(true);
    markAsPicture(frame);
}

void drawMessage(QPainter& painter, const QWidget& view, const QString& text) {
    painter.setPen(view.palette().placeholderText().color());
    painter.drawText(view.contentsRect(), Qt::AlignCenter | Qt::TextWordWrap, text);
}

double distanceToSegment(QPointF point, QPointF from, QPointF to) {
    const QPointF along = to - from;
    const double squared = QPointF::dotProduct(along, along);
    const double share = squared > 0 ? QPointF::dotProduct(point - from, along) / squared : 0;
    return QLineF(point, from + std::clamp(share, 0.0, 1.0) * along).length();
}

QPointF freePlaceNear(QPointF point, std::span<const QPointF> taken, double gap,
                      const QRectF& room) {
    constexpr int directions = 8;
    constexpr int rings = 3;
    const auto isFree = [&](QPointF place) {
        return std::ranges::none_of(
            taken, [&](QPointF other) { return QLineF(place, other).length() < gap; });
    };
    for (int tried = 0; tried < rings * directions && !isFree(point); ++tried) {
        const int ring = 1 + tried / directions;
        const QPointF place =
            point + QLineF::fromPolar(ring * 1.3 * gap, 360.0 * tried / directions).p2();
        if (room.contains(place) && isFree(place)) {
            return place;
        }
    }
    return point;
}

void drawCross(QPainter& painter, QPointF at, double radius, const QPalette& palette) {
    const QList<QLineF> arms{{at - QPointF(radius, radius), at + QPointF(radius, radius)},
                             {at - QPointF(radius, -radius), at + QPointF(radius, -radius)}};
    painter.setPen(QPen(palette.base(), radius));
    painter.drawLines(arms);
    painter.setPen(QPen(faultColour(palette), radius / 2));
    painter.drawLines(arms);
}

void drawBadge(QPainter& painter, QPointF centre, int letterIndex) {
    const QRectF disc(centre - QPointF(badgeSize, badgeSize) / 2, QSizeF(badgeSize, badgeSize));
    const QString letter = letterOf(letterIndex);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(planColour(letterIndex));
    painter.drawEllipse(disc);
    QFont font = painter.font();
    font.setBold(true);
    font.setPixelSize(letter.size() == 1 ? 12 : 9);
    painter.setFont(font);
    painter.setPen(textColourOn(planColour(letterIndex)));
    painter.drawText(disc, Qt::AlignCenter, letter);
    painter.restore();
}

QPolygonF spreadBadges(QPolygonF points, const QRectF& room) {
    constexpr int spreadLimit = 16;
    for (qsizetype index = 1; index < points.size() && points.size() < spreadLimit; ++index) {
        if (room.contains(points[index])) {
            points[index] = freePlaceNear(points[index], points.first(index), badgeSize - 2, room);
        }
    }
    return points;
}

QIcon badgeIcon(std::optional<int> letterIndex) {
    constexpr int pixelRatio = 2;
    QPixmap pixmap(badgeSize * pixelRatio, badgeSize * pixelRatio);
    pixmap.setDevicePixelRatio(pixelRatio);
    pixmap.fill(Qt::transparent);
    if (letterIndex) {
        QPainter painter(&pixmap);
        drawBadge(painter, QPointF(badgeSize, badgeSize) / 2, *letterIndex);
    }
    QIcon icon(pixmap);
    icon.addPixmap(pixmap, QIcon::Selected);
    return icon;
}

void drawLock(QPainter& painter, QPointF centre, const QPalette& palette) {
    painter.setPen(QPen(palette.text(), 1.2));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(centre - QPointF(0, 1.5), 2.2, 2.8);
    painter.fillRect(QRectF(centre + QPointF(-3.5, -0.5), QSizeF(7, 5.5)), palette.text());
}

QIcon lockIcon(const QPalette& palette) {
    QPixmap pixmap(20, 20);
    pixmap.setDevicePixelRatio(2);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    drawLock(painter, {5, 5}, palette);
    painter.end();
    return pixmap;
}

} // namespace paretour::ui
