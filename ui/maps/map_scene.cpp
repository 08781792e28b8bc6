#include "ui/maps/map_scene.h"

#include "solver/similarity/route_matching.h"
#include "ui/maps/map_furniture.h"
#include "ui/maps/map_text.h"
#include "ui/style/drawing.h"
#include "ui/style/text.h"

#include <QPainter>

namespace paretour::ui {
namespace {

/// With more stops than this in view, lines are hair lines, which draw many times faster.
constexpr int crowd = 1500;

void drawArrowhead(QPainter& painter, const QLineF& leg) {
    const QPointF along = (leg.p2() - leg.p1()) / leg.length() * 4;
    const QPointF across(-along.y() * 0.8, along.x() * 0.8);
    const QPointF middle = leg.center();
    painter.drawConvexPolygon(
        QPolygonF{{middle + along, middle - along + across, middle - along - across}});
}

} // namespace

MapScene::MapScene(std::shared_ptr<const Instance> instance, const Layout& layout, SharedPlan plan,
                   std::vector<int> labels)
    : instance_(std::move(instance)),
      plan_(std::move(plan)),
      labels_(std::move(labels)),
      routeOf_(routeOfEachNode(*instance_, plan_ ? plan_->plan : Plan())),
      backdrop_(layout.backdrop),
      unit_(qt(layout.unit)) {
    for (const Point& point : layout.points) {
        points_ << QPointF(point.x, point.y);
    }
    if (plan_) {
        unserved_ = unservedBy(*instance_, *plan_);
        for (const Route& route : plan_->plan.routes) {
            paths_.push_back(pathOf(*instance_, route));
        }
    }
}

void MapScene::draw(QPainter& painter, const QTransform& toPixels, const QRectF& area,
                    const QPalette& palette, std::optional<int> lit) const {
    // In a squeezed map, the caption can take more than all the height.
    if (area.isEmpty()) {
        return;
    }
    Frame frame{toPixels.map(points_), area, palette, lit};
    const auto inView =
        std::ranges::count_if(frame.pixels, [&](QPointF at) { return area.contains(at); });
    const double spacing =
        std::sqrt(area.width() * area.height() / static_cast<double>(inView + 1));
    frame.lineWidth = inView > crowd ? 0 : std::clamp(spacing / 14, 1.0, 2.0);
    frame.radius = std::clamp(spacing / 10, 0.7, 3.5);
    painter.setRenderHint(QPainter::Antialiasing);
    if (backdrop_) {
        painter.setPen(QPen(ink(palette, 0.2), 0));
        drawPolylines(painter, *backdrop_, toPixels, area);
    }
    drawLockedBeginnings(painter, frame);
    drawRoutes(painter, frame);
    drawNodes(painter, frame);
    for (const Unserved& unserved : unserved_) {
        if (const QPointF at = frame.pixels[unserved.stop]; area.contains(at)) {
            drawCross(painter, at, frame.radius + 1.5, palette);
        }
    }
    for (const Lock& lock : instance_->locks) {
        for (const int stop : lock.stops()) {
            const bool isInside =
                std::ranges::count(lock.first, stop) > 0 && stop != lock.first.back();
            if (const QPointF at = frame.pixels[stop]; area.contains(at) && !isInside) {
                drawLock(painter, at - QPointF(6, 7), palette);
            }
        }
    }
    if (!unit_.isEmpty()) {
        drawScaleBar(painter, unit_, toPixels, area, palette);
    }
    if (spacing > 70) {
        painter.setPen(ink(palette, 0.75));
        drawNames(painter, frame.pixels, area);
    }
}

void MapScene::drawLockedBeginnings(QPainter& painter, const Frame& frame) const {
    painter.setPen(QPen(ink(frame.palette, 0.18), 7, Qt::SolidLine, Qt::RoundCap));
    for (const Lock& lock : instance_->locks) {
        const std::vector<int> path = pathOf(*instance_, {lock.type, lock.first});
        for (std::size_t next = 1; next < path.size() && (lock.whole || next <= lock.first.size());
             ++next) {
            if (const QLineF leg(frame.pixels[path[next - 1]], frame.pixels[path[next]]);
                frame.shows(leg)) {
                painter.drawLine(leg);
            }
        }
    }
}

void MapScene::drawRoutes(QPainter& painter, const Frame& frame) const {
    for (int route = 0; route < std::ssize(paths_); ++route) {
        drawRoute(painter, frame, route);
    }
}

QColor MapScene::colourOf(int route, const Frame& frame) const {
    if (route == unmatched) {
        return ink(frame.palette, 0.6);
    }
    QColor colour = routeColour(labels_[route], frame.palette);
    colour.setAlphaF(frame.lit && *frame.lit != labels_[route] ? 0.25F : 1.0F);
    return colour;
}

void MapScene::drawNodes(QPainter& painter, const Frame& frame) const {
    std::vector<QColor> colours;
    for (int route = unmatched; route < std::ssize(paths_); ++route) {
        colours.push_back(colourOf(route, frame));
    }
    painter.setPen(Qt::NoPen);
    for (const int stop : instance_->stops()) {
        const QPointF at = frame.pixels[stop];
        const QColor& colour = colours[routeOf_[stop] - unmatched];
        if (frame.area.contains(at) && frame.lineWidth == 0) {
            painter.fillRect(QRect(at.toPoint() - QPoint(1, 1), QSize(2, 2)), colour);
        } else if (frame.area.contains(at)) {
            painter.setBrush(colour);
            painter.drawEllipse(at, frame.radius, frame.radius);
        }
    }
    painter.setPen(QPen(frame.palette.base(), 1.5));
    painter.setBrush(frame.palette.text());
    for (int depot = 0; depot < instance_->depotCount; ++depot) {
        painter.drawRect(QRectF(frame.pixels[depot] - QPointF(5, 5), QSizeF(10, 10)));
    }
}

void MapScene::drawRoute(QPainter& painter, const Frame& frame, int route) const {
    const QPolygonF& pixels = frame.pixels;
    const QColor colour = colourOf(route, frame);
    const double width = frame.lineWidth + (frame.lit == labels_[route] ? 1 : 0);
    const std::vector<int>& path = paths_[route];
    QList<QLineF> between;
    QList<QLineF> atDepot;
    QLineF longest;
    for (std::size_t index = 1; index < path.size(); ++index) {
        const QLineF leg(pixels[path[index - 1]], pixels[path[index]]);
        if (frame.shows(leg)) {
            const bool depotLeg =
                instance_->isDepot(path[index - 1]) || instance_->isDepot(path[index]);
            (depotLeg ? atDepot : between) << leg;
            longest = leg.length() > longest.length() ? leg : longest;
        }
    }
    // All routes meet at the depot; fainter legs there keep the stops around it readable.
    QColor faint = colour;
    faint.setAlphaF(colour.alphaF() * (width == 0 ? 0.15F : 0.5F));
    painter.setPen(QPen(faint, std::min(width, 1.0)));
    painter.drawLines(atDepot);
    painter.setPen(QPen(colour, width));
    painter.drawLines(between);
    if (width > 1 && longest.length() > 16) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        drawArrowhead(painter, longest);
    }
}

/// Leaves out the names that would cover a stop, or a name drawn before.
void MapScene::drawNames(QPainter& painter, const QPolygonF& pixels, const QRectF& area) const {
    std::vector<QRectF> taken;
    for (const QPointF& pixel : pixels) {
        if (area.contains(pixel)) {
            taken.emplace_back(pixel - QPointF(3, 3), QSizeF(6, 6));
        }
    }
    for (int index = 0; index < instance_->nodeCount(); ++index) {
        if (!area.contains(pixels[index])) {
            continue;
        }
        const QString name = shortNameOf(instance_->nodes[index]);
        QRectF box(QPointF(), painter.fontMetrics().size(Qt::TextSingleLine, name));
        box.moveBottomLeft(pixels[index] + QPointF(5, -1));
        if (area.contains(box) && std::ranges::none_of(taken, [&](const QRectF& other) {
                return other.intersects(box);
            })) {
            painter.drawText(box, Qt::TextSingleLine, name);
            taken.push_back(box);
        }
    }
}

MapScene::Hit MapScene::hitAt(QPointF pixel, const QTransform& toPixels) const {
    const QPolygonF pixels = toPixels.map(points_);
    Hit hit;
    double least = 8;
    for (int node = 0; node < pixels.size(); ++node) {
        if (const double gap = QLineF(pixels[node], pixel).length(); gap < least) {
            least = gap;
            hit = {node,
                   routeOf_[node] == unmatched ? std::nullopt : std::optional(routeOf_[node])};
        }
    }
    least = 5;
    for (int route = 0; route < std::ssize(paths_) && !hit.node; ++route) {
        const std::vector<int>& path = paths_[route];
        for (std::size_t index = 1; index < path.size(); ++index) {
            if (const double gap =
                    gapToSegment(pixel, pixels[path[index - 1]], pixels[path[index]]);
                gap < least) {
                least = gap;
                hit.route = route;
            }
        }
    }
    return hit;
}

QString MapScene::tooltipFor(const Hit& hit) const {
    const auto unserved = std::ranges::find(unserved_, hit.node.value_or(-1), &Unserved::stop);
    return mapTooltip(*instance_, plan_ ? &plan_->plan : nullptr, hit.node, hit.route,
                      unserved == unserved_.end() ? "" : unserved->reason);
}

} // namespace paretour::ui
