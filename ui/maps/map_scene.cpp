#include "ui/maps/map_scene.h"

#include "solver/similarity/route_matching.h"
#include "ui/maps/map_decorations.h"
#include "ui/maps/map_text.h"
#include "ui/style/drawing.h"
#include "ui/style/text.h"

#include <QPainter>

namespace paretour::ui {
namespace {

/// With more stops than this in view, lines are hair lines, which draw many times faster.
constexpr int hairlineThreshold = 1500;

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
                    const QPalette& palette, std::optional<int> highlighted) const {
    // In a squeezed map, the caption can take more than all the height.
    if (area.isEmpty()) {
        return;
    }
    PaintContext context{toPixels.map(points_), area, palette, highlighted};
    const auto inView =
        std::ranges::count_if(context.pixels, [&](QPointF at) { return area.contains(at); });
    const double spacing =
        std::sqrt(area.width() * area.height() / static_cast<double>(inView + 1));
    context.lineWidth = inView > hairlineThreshold ? 0 : std::clamp(spacing / 14, 1.0, 2.0);
    context.radius = std::clamp(spacing / 10, 0.7, 3.5);
    painter.setRenderHint(QPainter::Antialiasing);
    if (backdrop_) {
        painter.setPen(QPen(foregroundShade(palette, 0.2), 0));
        drawPolylines(painter, *backdrop_, toPixels, area);
    }
    drawLockedBeginnings(painter, context);
    drawRoutes(painter, context);
    drawNodes(painter, context);
    for (const Unserved& unserved : unserved_) {
        if (const QPointF at = context.pixels[unserved.stop]; area.contains(at)) {
            drawCross(painter, at, context.radius + 1.5, palette);
        }
    }
    for (const Lock& lock : instance_->locks) {
        for (const int stop : lock.stops()) {
            const bool isInside =
                std::ranges::count(lock.first, stop) > 0 && stop != lock.first.back();
            if (const QPointF at = context.pixels[stop]; area.contains(at) && !isInside) {
                drawLock(painter, at - QPointF(6, 7), palette);
            }
        }
    }
    if (!unit_.isEmpty()) {
        drawScaleBar(painter, unit_, toPixels, area, palette);
    }
    if (spacing > 70) {
        painter.setPen(foregroundShade(palette, 0.75));
        drawNames(painter, context.pixels, area);
    }
}

void MapScene::drawLockedBeginnings(QPainter& painter, const PaintContext& context) const {
    painter.setPen(QPen(foregroundShade(context.palette, 0.18), 7, Qt::SolidLine, Qt::RoundCap));
    for (const Lock& lock : instance_->locks) {
        const std::vector<int> path = pathOf(*instance_, {lock.type, lock.first});
        for (std::size_t next = 1; next < path.size() && (lock.whole || next <= lock.first.size());
             ++next) {
            if (const QLineF leg(context.pixels[path[next - 1]], context.pixels[path[next]]);
                context.shows(leg)) {
                painter.drawLine(leg);
            }
        }
    }
}

void MapScene::drawRoutes(QPainter& painter, const PaintContext& context) const {
    for (int route = 0; route < std::ssize(paths_); ++route) {
        drawRoute(painter, context, route);
    }
}

QColor MapScene::colourOf(int route, const PaintContext& context) const {
    if (route == unmatched) {
        return foregroundShade(context.palette, 0.6);
    }
    QColor colour = routeColour(labels_[route], context.palette);
    colour.setAlphaF(context.highlighted && *context.highlighted != labels_[route] ? 0.25F : 1.0F);
    return colour;
}

void MapScene::drawNodes(QPainter& painter, const PaintContext& context) const {
    std::vector<QColor> colours;
    for (int route = unmatched; route < std::ssize(paths_); ++route) {
        colours.push_back(colourOf(route, context));
    }
    painter.setPen(Qt::NoPen);
    for (const int stop : instance_->stops()) {
        const QPointF at = context.pixels[stop];
        const QColor& colour = colours[routeOf_[stop] - unmatched];
        if (context.area.contains(at) && context.lineWidth == 0) {
            painter.fillRect(QRect(at.toPoint() - QPoint(1, 1), QSize(2, 2)), colour);
        } else if (context.area.contains(at)) {
            painter.setBrush(colour);
            painter.drawEllipse(at, context.radius, context.radius);
        }
    }
    painter.setPen(QPen(context.palette.base(), 1.5));
    painter.setBrush(context.palette.text());
    for (int depot = 0; depot < instance_->depotCount; ++depot) {
        painter.drawRect(QRectF(context.pixels[depot] - QPointF(5, 5), QSizeF(10, 10)));
    }
}

void MapScene::drawRoute(QPainter& painter, const PaintContext& context, int route) const {
    const QPolygonF& pixels = context.pixels;
    const QColor colour = colourOf(route, context);
    const double width = context.lineWidth + (context.highlighted == labels_[route] ? 1 : 0);
    const std::vector<int>& path = paths_[route];
    QList<QLineF> between;
    QList<QLineF> atDepot;
    QLineF longest;
    for (std::size_t index = 1; index < path.size(); ++index) {
        const QLineF leg(pixels[path[index - 1]], pixels[path[index]]);
        if (context.shows(leg)) {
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
                    distanceToSegment(pixel, pixels[path[index - 1]], pixels[path[index]]);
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
