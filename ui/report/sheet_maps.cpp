#include "ui/report/sheet_maps.h"

#include "ui/maps/map_camera.h"
#include "ui/maps/map_decorations.h"
#include "ui/maps/map_scene.h"
#include "ui/style/drawing.h"
#include "ui/style/text.h"

namespace paretour::ui {
namespace {

constexpr double discRadius = 8;
constexpr qsizetype mostNumbered = 150;

QPointF pointOf(const Layout& layout, int node) {
    return {layout.points[node].x, layout.points[node].y};
}

/// Reserves a framed area for a map of `shown`, and calls `draw` with the painter clipped to it.
template <typename Draw>
void drawMap(PageWriter& pages, const Layout& shown, double height, const Draw& draw) {
    const QRectF area = pages.reserve(height);
    MapCamera camera;
    camera.fitTo(shown);
    QPainter& painter = pages.painter();
    painter.save();
    painter.setPen(QPen(foregroundShade(pages.palette(), 0.4), 0.6));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(area);
    painter.setClipRect(area);
    if (shown.schematic) {
        painter.drawText(area.adjusted(6, 4, 0, 0), Qt::AlignTop,
                         QObject::tr("Schematic: stops are placed by their distances."));
    }
    draw(camera.transform(area.adjusted(12, 12, -12, -12)), area);
    painter.restore();
}

/// Draws a number on a disc. If the disc would cover one in `taken`, it moves aside on a leader
/// line.
void drawNumber(QPainter& painter, QPointF at, int number, const QColor& colour, QPolygonF& taken) {
    const QPointF place = freePlaceNear(at, taken, 2 * discRadius, painter.clipBoundingRect());
    taken << place;
    painter.setPen(QPen(Qt::black, 0.5));
    painter.drawLine(at, place);
    painter.setPen(QPen(colour, 1.3));
    painter.setBrush(Qt::white);
    painter.drawEllipse(place, discRadius, discRadius);
    QFont font = painter.font();
    font.setPixelSize(number < 100 ? 9 : 7);
    painter.setFont(font);
    painter.setPen(Qt::black);
    painter.drawText(QRectF(place - QPointF(20, 20), QSizeF(40, 40)), Qt::AlignCenter,
                     QString::number(number));
}

} // namespace

void drawPlanMap(PageWriter& pages, const Report& report, const Report::Entry& entry) {
    drawMap(pages, report.layout, 520, [&](const QTransform& toPage, const QRectF& area) {
        MapScene(report.project.instance, report.layout, entry.plan.shared, entry.labels)
            .draw(pages.painter(), toPage, area, pages.palette(), std::nullopt);
        const std::vector<Route>& routes = entry.plan.plan().routes;
        QPolygonF taken;
        for (int index = 0; index < std::ssize(routes) && std::ssize(routes) <= mostNumbered;
             ++index) {
            const std::vector<int> path = pathOf(*report.project.instance, routes[index]);
            QLineF longest;
            for (std::size_t leg = 1; leg < path.size(); ++leg) {
                const QLineF line(pointOf(report.layout, path[leg - 1]),
                                  pointOf(report.layout, path[leg]));
                longest = line.length() >= longest.length() ? line : longest;
            }
            if (!path.empty()) {
                // At this point of the leg, the number is clear of the stops, their names and the
                // arrow.
                const QPointF at = longest.pointAt(0.65);
                drawNumber(pages.painter(), toPage.map(at), index + 1,
                           routeColour(entry.labels[index], pages.palette()), taken);
            }
        }
    });
}

void drawRouteMap(PageWriter& pages, const Report& report, const Report::Entry& entry, int route) {
    const Instance& instance = *report.project.instance;
    const Layout& layout = report.layout;
    const std::vector<int> path = pathOf(instance, entry.plan.plan().routes[route]);
    Layout shown{{}, layout.schematic};
    QPolygonF line;
    for (const int node : path) {
        shown.points.push_back(layout.points[node]);
        line << pointOf(layout, node);
    }
    drawMap(pages, shown, 330, [&](const QTransform& toPage, const QRectF& area) {
        QPainter& painter = pages.painter();
        const QColor colour = routeColour(entry.labels[route], pages.palette());
        if (layout.backdrop) {
            painter.setPen(QPen(foregroundShade(pages.palette(), 0.22), 0.8));
            drawPolylines(painter, *layout.backdrop, toPage, area);
        }
        if (!layout.unit.empty()) {
            drawScaleBar(painter, qt(layout.unit), toPage, area, pages.palette());
        }
        line = toPage.map(line);
        painter.setPen(QPen(colour, 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(line);
        QPolygonF taken;
        for (qsizetype index = 0; index < line.size(); ++index) {
            const bool isDepot = instance.isDepot(path[index]);
            const double half = isDepot ? 5 : 1.5;
            painter.fillRect(QRectF(line[index] - QPointF(half, half), 2 * QSizeF(half, half)),
                             Qt::black);
            taken += isDepot ? QPolygonF{{line[index]}} : QPolygonF();
        }
        for (int index = 1; index < line.size() && line.size() <= mostNumbered; ++index) {
            if (!instance.isDepot(path[index])) {
                drawNumber(painter, line[index], index, colour, taken);
            }
        }
    });
}

} // namespace paretour::ui
