#include "ui/maps/map_labels.h"

#include "ui/maps/street_style.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QPainterPath>
#include <QPixmap>
#include <QPixmapCache>

namespace paretour::ui {
namespace {

constexpr double labelCellSize = 2;

void paintLabel(QPainter& painter, const MapLabel& label, QPointF centre,
                const QColor& background) {
    const QFontMetricsF metrics(label.font, painter.device());
    const QPointF start(-metrics.horizontalAdvance(label.text) / 2,
                        (metrics.ascent() - metrics.descent()) / 2);
    QPainterPath outline;
    outline.addText(start, QFont(label.font, painter.device()), label.text);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(centre);
    painter.rotate(label.degrees);
    painter.strokePath(outline, QPen(background, 2.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setFont(label.font);
    painter.setPen(label.colour);
    painter.drawText(start, label.text);
    painter.restore();
}

} // namespace

void drawLabel(QPainter& painter, const MapLabel& label, const QColor& background) {
    if (!takesPixmaps(painter)) {
        paintLabel(painter, label, label.centre, background);
        return;
    }
    const double ratio = painter.deviceTransform().m11();
    const QString key = QString::asprintf("label %a %d %x %x ", ratio, label.degrees,
                                          label.colour.rgb(), background.rgb()) +
                        label.font.key() + ' ' + label.text;
    QPixmap pixmap;
    if (!QPixmapCache::find(key, &pixmap)) {
        const QSizeF size =
            QFontMetricsF(label.font).size(Qt::TextSingleLine, label.text) + QSizeF(8, 4);
        const QSizeF turned = QTransform().rotate(label.degrees).mapRect(QRectF({}, size)).size();
        pixmap = QPixmap((turned * ratio).toSize());
        pixmap.setDevicePixelRatio(ratio);
        pixmap.fill(Qt::transparent);
        QPainter onPixmap(&pixmap);
        paintLabel(onPixmap, label, QRectF({}, turned).center(), background);
        onPixmap.end();
        QPixmapCache::insert(key, pixmap);
    }
    painter.drawPixmap(
        (label.centre - QRectF({}, pixmap.deviceIndependentSize()).center()).toPoint(), pixmap);
}

LabelRoom::LabelRoom(const QRectF& area)
    : area_(area),
      grid_({0, 0}, (area.size() / labelCellSize).toSize() + QSize(1, 1)),
      isTaken_(static_cast<std::size_t>(grid_.width()) * grid_.height()) {}

QRect LabelRoom::cellsOf(const QRectF& box) const {
    const QRectF within = box.intersected(area_);
    return within.isEmpty() ? QRect()
                            : QRectF((within.topLeft() - area_.topLeft()) / labelCellSize,
                                     within.size() / labelCellSize)
                                  .toAlignedRect()
                                  .intersected(grid_);
}

void LabelRoom::take(const QRectF& box) {
    const QRect cells = cellsOf(box);
    for (std::ptrdiff_t row = cells.top(); row <= cells.bottom(); ++row) {
        std::fill_n(isTaken_.begin() + row * grid_.width() + cells.left(), cells.width(), 1);
    }
}

void LabelRoom::take(const QLineF& line) {
    constexpr double stride = 5; // No label is thin enough to slip between two steps.
    const QPointF along = line.p2() - line.p1();
    const int steps = 1 + static_cast<int>(std::min(along.manhattanLength() / stride, 1e4));
    for (int step = 0; step <= steps; ++step) {
        const QPointF cell = (line.p1() + along * step / steps - area_.topLeft()) / labelCellSize;
        if (cell.x() >= 0 && cell.y() >= 0 && cell.x() < grid_.width() &&
            cell.y() < grid_.height()) {
            isTaken_[static_cast<std::size_t>(cell.y()) * grid_.width() +
                     static_cast<std::size_t>(cell.x())] = 1;
        }
    }
}

bool LabelRoom::isFree(const QRectF& box) const {
    const QRect cells = cellsOf(box);
    for (std::ptrdiff_t row = cells.top(); row <= cells.bottom(); ++row) {
        const auto first = isTaken_.begin() + row * grid_.width() + cells.left();
        if (std::find(first, first + cells.width(), 1) != first + cells.width()) {
            return false;
        }
    }
    return area_.contains(box);
}

bool LabelRoom::tryTake(QPointF centre, QSizeF size, int degrees) {
    // A row of squares stands for the text at any angle.
    const double side = size.height();
    const double reach = std::max(0.0, size.width() - side);
    const int steps = 1 + static_cast<int>(1.5 * reach / side);
    const QPointF along = QLineF::fromPolar(reach, -degrees).p2();
    const auto squareAt = [&](int step) {
        return QRectF(centre + along * (1.0 * step / steps - 0.5) - QPointF(side, side) / 2,
                      QSizeF(side, side));
    };
    for (int step = 0; step <= steps; ++step) {
        if (!isFree(squareAt(step))) {
            return false;
        }
    }
    for (int step = 0; step <= steps; ++step) {
        take(squareAt(step));
    }
    return true;
}

} // namespace paretour::ui
