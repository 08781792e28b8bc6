#include "ui/import/world_locator.h"

#include "solver/io/json/backdrop.h"
#include "ui/document/samples.h"
#include "ui/style/drawing.h"

#include <QPainter>

namespace paretour::ui {
namespace {

constexpr double north = 84;
constexpr double south = -60;

} // namespace

WorldLocator::WorldLocator() {
    styleAsCanvas(*this);
    setFixedSize(300, 140);
    for (const std::vector<Point>& coast :
         readBackdrop(Text("continents", resourceBytes(":/continents.geojson")))) {
        QPolygonF& outline = land_.emplace_back();
        for (const Point& point : coast) {
            outline << QPointF(point.x, point.y);
        }
    }
}

void WorldLocator::locate(const Point& place) {
    place_ = place;
    setAccessibleName(tr("World map, with the stops around %1").arg(nameOf(place)));
    update();
}

QString WorldLocator::nameOf(const Point& place) {
    return QString("%1° %2, %3° %4")
        .arg(std::abs(place.y), 0, 'f', 1)
        .arg(place.y < 0 ? 'S' : 'N')
        .arg(std::abs(place.x), 0, 'f', 1)
        .arg(place.x < 0 ? 'W' : 'E');
}

void WorldLocator::paintEvent(QPaintEvent* event) {
    QFrame::paintEvent(event);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double perDegree = height() / (north - south);
    const QTransform toPixels(width() / 360.0, 0, 0, -perDegree, width() / 2.0, north * perDegree);
    painter.setPen(Qt::NoPen);
    painter.setBrush(foregroundShade(palette(), 0.2));
    for (const QPolygonF& outline : land_) {
        painter.drawPolygon(toPixels.map(outline));
    }
    const auto mark = [&](QPointF place, const QString& text, const QColor& colour, bool isSolid) {
        const QPointF at =
            toPixels.map(QPointF(place.x(), std::clamp(place.y(), south + 4, north - 4)));
        painter.setPen(QPen(colour, 1.5));
        painter.setBrush(isSolid ? QBrush(colour) : Qt::NoBrush);
        painter.drawEllipse(at, 4, 4);
        const int advance = fontMetrics().horizontalAdvance(text);
        painter.drawText(at + QPointF(at.x() + advance + 10 > width() ? -advance - 7 : 7, 4), text);
    };
    if (std::abs(place_.x) <= 90 && std::abs(place_.x - place_.y) > 10) {
        mark({place_.y, place_.x}, tr("if swapped"), foregroundShade(palette(), 0.6), false);
    }
    mark({place_.x, place_.y}, tr("your stops"), faultColour(palette()), true);
}

} // namespace paretour::ui
