#include "ui/report/sheet_maps.h"

#include "ui/maps/leg_lines.h"
#include "ui/maps/map_camera.h"
#include "ui/maps/map_decorations.h"
#include "ui/maps/map_scene.h"
#include "ui/maps/measured_line.h"
#include "ui/maps/street_labels.h"
#include "ui/style/drawing.h"

namespace paretour::ui {
namespace {

constexpr double discRadius = 8;
constexpr qsizetype mostNumbered = 150;

constexpr double streetMapHeight = 430;
constexpr double closeUpHeight = 290;
/// The pixels between what a map is fitted to and its frame.
constexpr double sheetMapBorder = 20;
/// No printed street map is closer than this, so that it always shows some surroundings.
constexpr double leastKilometresPerPixel = 0.0015;

Extent extentOfLegs(std::span<const LegLine> legs, Extent extent) {
    for (const LegLine& leg : legs) {
        extent = extent.unitedWith(leg.extent);
    }
    return extent;
}

double kilometresPerPixelFor(const Extent& extent, double width, double height) {
    return std::max({leastKilometresPerPixel,
                     (extent.right - extent.left) / (width - 2 * sheetMapBorder),
                     (extent.top - extent.bottom) / (height - 2 * sheetMapBorder)});
}

/// Reserves a framed area for a map of `shown`, and calls `draw` with the painter clipped to it.
template <typename Draw>
void drawMap(PageWriter& pages, const Layout& layout, Extent shown, double height,
             const Draw& draw) {
    if (layout.roads) {
        const double middle = (shown.left + shown.right) / 2;
        const double half = leastKilometresPerPixel * (pages.width() / 2 - sheetMapBorder);
        shown = shown.unitedWith({middle - half, shown.bottom, middle + half, shown.top});
    }
    const QRectF area = pages.reserve(height);
    MapCamera camera;
    camera.fitTo({{{shown.left, shown.bottom, 0}, {shown.right, shown.top, 0}}});
    QPainter& painter = pages.painter();
    painter.save();
    painter.setClipRect(area);
    if (layout.schematic) {
        painter.drawText(area.adjusted(6, 4, 0, 0), Qt::AlignTop,
                         QObject::tr("Schematic: stops are placed by their distances."));
    }
    draw(camera.transform(area.adjusted(12, 12, -12, -12)), area);
    painter.setClipping(false);
    painter.setPen(QPen(foregroundShade(pages.palette(), 0.4), 0.6));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(area);
    painter.restore();
}

/// Draws a number on a disc at `place`, with a leader line to `at`.
void drawNumber(QPainter& painter, QPointF at, QPointF place, int number, const QColor& colour) {
    painter.save();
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
    painter.restore();
}

/// One route as its sheet shows it.
class SheetRoute {
public:
    SheetRoute(const Report& report, const Report::Entry& entry, int route, const QPalette& palette)
        : instance_(report.project.instance.get()),
          layout_(&report.layout),
          path_(pathOf(*instance_, entry.plan.plan().routes[route])),
          legs_(legLinesOf(*instance_, *layout_, entry.plan.plan().routes[route])),
          palette_(palette),
          colour_(routeColour(entry.labels[route], palette)) {}

    [[nodiscard]] int lastPosition() const { return static_cast<int>(legs_.size()); }

    /// Returns the extent of the nodes at these positions in the route, and of the legs between.
    [[nodiscard]] Extent extentOf(int first, int last) const {
        return extentOfLegs(std::span(legs_).subspan(first, last - first),
                            Extent::around({&layout_->points[path_[first]], 1}));
    }

    void draw(QPainter& painter, const QTransform& toPage, const QRectF& area) const {
        drawBackdrop(painter, *layout_, toPage, area, palette_, 0.8);
        const QPen pen(colour_, layout_->roads ? 2.4 : 1.8, Qt::SolidLine, Qt::RoundCap);
        LabelRoom room(area);
        drawLegs(painter, legs_, toPage, area, {pen, 3.6, layout_->roads ? 36.0 : 0}, &room);
        reserveScaleAndCredit(room);
        const std::vector<Disc> discs = discsWithin(room, toPage);
        if (layout_->roads) {
            std::vector<QPolygonF> driven(legs_.size());
            std::ranges::transform(legs_, driven.begin(),
                                   [&](const LegLine& leg) { return leg.pixels(toPage, 0); });
            for (const MapLabel& label :
                 streetLabelsFor(room, *layout_->roads, toPage, painter.font(), palette_, driven)) {
                drawLabel(painter, label, Qt::white);
            }
        }
        for (int position = 0; position <= lastPosition(); ++position) {
            const double half = instance_->isDepot(path_[position]) ? 5 : 1.5;
            painter.fillRect(
                QRectF(pixelOf(position, toPage) - QPointF(half, half), 2 * QSizeF(half, half)),
                Qt::black);
        }
        for (const Disc& disc : discs) {
            drawNumber(painter, pixelOf(disc.position, toPage), disc.place, disc.position, colour_);
        }
        drawScaleAndCredit(painter, *layout_, toPage, area, palette_);
    }

private:
    struct Disc {
        int position;
        QPointF place;
    };

    [[nodiscard]] QPointF pixelOf(int position, const QTransform& toPage) const {
        const Point& point = layout_->points[path_[position]];
        return toPage.map(QPointF(point.x, point.y));
    }

    /// Places the numbers of the stops in view. One that would cover another moves aside.
    [[nodiscard]] std::vector<Disc> discsWithin(LabelRoom& room, const QTransform& toPage) const {
        QPolygonF taken;
        std::vector<Disc> discs;
        for (int position = 0; position <= lastPosition(); ++position) {
            if (const QPointF at = pixelOf(position, toPage); instance_->isDepot(path_[position])) {
                taken << at;
            } else if (room.area().contains(at)) {
                discs.push_back({position, at});
            }
        }
        if (std::ssize(discs) > mostNumbered) {
            discs.clear();
        }
        for (Disc& disc : discs) {
            disc.place = freePlaceNear(disc.place, taken, 2 * discRadius, room.area());
            taken << disc.place;
        }
        for (const QPointF place : taken) {
            room.take(QRectF(place - QPointF(discRadius, discRadius),
                             2 * QSizeF(discRadius, discRadius)));
        }
        return discs;
    }

    const Instance* instance_;
    const Layout* layout_;
    std::vector<int> path_;
    LegLines legs_;
    QPalette palette_;
    QColor colour_;
};

/// Splits the positions from 1 through `last` into runs that each fit a close-up at this scale.
std::vector<std::pair<int, int>> closeUpRuns(const SheetRoute& route, int last, double width,
                                             double kilometresPerPixel) {
    std::vector<std::pair<int, int>> runs{{1, 1}};
    for (int next = 2; next <= last; ++next) {
        if (kilometresPerPixelFor(route.extentOf(runs.back().first, next), width, closeUpHeight) <=
            kilometresPerPixel) {
            runs.back().second = next;
        } else {
            runs.emplace_back(next, next);
        }
    }
    return runs;
}

} // namespace

void drawPlanMap(PageWriter& pages, const Report& report, const Report::Entry& entry) {
    const Instance& instance = *report.project.instance;
    std::vector<LegLines> routes;
    routes.reserve(entry.plan.plan().routes.size());
    Extent shown = Extent::around(report.layout.points);
    for (const Route& route : entry.plan.plan().routes) {
        routes.push_back(legLinesOf(instance, report.layout, route));
        shown = extentOfLegs(routes.back(), shown);
    }
    drawMap(pages, report.layout, shown, 520, [&](const QTransform& toPage, const QRectF& area) {
        MapScene(report.project.instance, report.layout, entry.plan.shared, entry.labels)
            .draw(pages.painter(), toPage, area, pages.palette(), std::nullopt);
        QPolygonF taken;
        for (int index = 0; index < std::ssize(routes) && std::ssize(routes) <= mostNumbered;
             ++index) {
            // On roads, the legs at the depot are those most likely to be shared with other routes.
            std::span<const LegLine> legs = routes[index];
            if (report.layout.roads && legs.size() > 2) {
                legs = legs.subspan(1, legs.size() - 2);
            }
            if (legs.empty()) {
                continue;
            }
            const MeasuredLine longest(std::ranges::max_element(legs, {}, [](const LegLine& leg) {
                                           return leg.straight.length();
                                       })->pixels(toPage, 0));
            // At this point of the leg, the number is clear of the stops, their names and the
            // arrow.
            const QPointF at = longest.at(0.65 * longest.length());
            taken << freePlaceNear(at, taken, 2 * discRadius, area);
            drawNumber(pages.painter(), at, taken.back(), index + 1,
                       routeColour(entry.labels[index], pages.palette()));
        }
    });
}

void drawRouteMap(PageWriter& pages, const Report& report, const Report::Entry& entry, int route) {
    const SheetRoute drawn(report, entry, route, pages.palette());
    drawMap(pages, report.layout, drawn.extentOf(0, drawn.lastPosition()),
            report.layout.roads ? streetMapHeight : 330,
            [&](const QTransform& toPage, const QRectF& area) {
                drawn.draw(pages.painter(), toPage, area);
            });
}

void drawCloseUps(PageWriter& pages, const Report& report, const Report::Entry& entry, int route) {
    constexpr std::size_t closeUpsOnPage = 3;
    constexpr double closeEnough = 0.004;
    constexpr double tooCoarse = 0.008;
    constexpr double leastGain = 1.5;
    if (!report.layout.roads || report.layout.roads->streets().map.features.empty()) {
        return;
    }
    const SheetRoute drawn(report, entry, route, pages.palette());
    const auto stops = static_cast<int>(entry.plan.plan().routes[route].stops.size());
    const double ofWholeRoute = kilometresPerPixelFor(drawn.extentOf(0, drawn.lastPosition()),
                                                      pages.width(), streetMapHeight);
    const auto scaleWith = [&](std::size_t closeUps) {
        double scale = closeEnough;
        while (closeUpRuns(drawn, stops, pages.width(), scale).size() > closeUps) {
            scale *= 1.1;
        }
        return scale;
    };
    const double onOnePage = scaleWith(closeUpsOnPage);
    const double scale = onOnePage < tooCoarse ? onOnePage : scaleWith(2 * closeUpsOnPage);
    if (scale * leastGain > ofWholeRoute) {
        return;
    }
    for (const auto& [first, last] : closeUpRuns(drawn, stops, pages.width(), scale)) {
        pages.heading(first == last ? QObject::tr("Stop %1").arg(first)
                                    : QObject::tr("Stops %1 to %2").arg(first).arg(last),
                      closeUpHeight);
        drawMap(pages, report.layout, drawn.extentOf(first, last), closeUpHeight,
                [&](const QTransform& toPage, const QRectF& area) {
                    drawn.draw(pages.painter(), toPage, area);
                });
    }
}

} // namespace paretour::ui
