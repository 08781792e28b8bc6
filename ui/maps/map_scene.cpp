#include "ui/maps/map_scene.h"

#include "solver/similarity/route_matching.h"
#include "ui/maps/map_decorations.h"
#include "ui/maps/map_text.h"
#include "ui/maps/street_labels.h"
#include "ui/style/drawing.h"
#include "ui/style/text.h"

#include <QFontMetricsF>
#include <QPainter>

namespace paretour::ui {
namespace {

/// With more stops than this in view, lines are hair lines, which draw many times faster.
constexpr int hairlineThreshold = 1500;

/// Returns the legs of a lock's route as far as it is locked.
LegLines lockedLegsOf(const Instance& instance, const Layout& layout, const Lock& lock) {
    LegLines legs = legLinesOf(instance, layout, {lock.type, lock.first});
    if (!lock.whole && legs.size() > lock.first.size()) {
        legs.pop_back();
    }
    return legs;
}

} // namespace

MapScene::MapScene(std::shared_ptr<const Instance> instance, const Layout& layout, SharedPlan plan,
                   std::vector<int> labels)
    : instance_(std::move(instance)),
      plan_(std::move(plan)),
      labels_(std::move(labels)),
      routeOf_(routeOfEachNode(*instance_, plan_ ? plan_->plan : Plan())),
      layout_(layout) {
    for (const Point& point : layout.points) {
        points_ << QPointF(point.x, point.y);
    }
    if (plan_) {
        unserved_ = unservedBy(*instance_, *plan_);
        for (const Route& route : plan_->plan.routes) {
            paths_.push_back(pathOf(*instance_, route));
        }
    }
    for (const Lock& lock : instance_->locks) {
        lockedLegs_.push_back(lockedLegsOf(*instance_, layout, lock));
    }
    if (layout.roads) {
        for (std::size_t route = 0; route < paths_.size(); ++route) {
            legs_.push_back(legLinesOf(*instance_, layout, plan_->plan.routes[route]));
        }
        spreadOverLanes(legs_);
        const QSizeF size = points_.boundingRect().size();
        const auto [shorter, longer] = std::minmax({size.width(), size.height()});
        typicalGap_ =
            std::sqrt(longer * std::max(shorter, longer / 2) / (instance_->nodeCount() + 1));
    }
}

double MapScene::widthOnRoads(const QTransform& toPixels) const {
    // Lines of one pixel draw many times faster than wider ones.
    const double gap = typicalGap_ * toPixels.m11();
    return gap < 18 ? 1 : std::clamp(gap / 20, 1.6, 2.6);
}

double MapScene::laneWidthAt(const QTransform& toPixels) const {
    const double width = widthOnRoads(toPixels);
    return width > 2 ? width + 0.4 : width;
}

void MapScene::draw(QPainter& painter, const QTransform& toPixels, const QRectF& area,
                    const QPalette& palette, std::optional<int> highlighted) const {
    // In a squeezed map, the caption can take more than all the height.
    if (area.isEmpty()) {
        return;
    }
    PaintContext context{toPixels.map(points_), toPixels, area, palette, highlighted};
    const auto inView =
        std::ranges::count_if(context.pixels, [&](QPointF at) { return area.contains(at); });
    const double spacing =
        std::sqrt(area.width() * area.height() / static_cast<double>(inView + 1));
    context.lineWidth = inView > hairlineThreshold ? 0 : std::clamp(spacing / 14, 1.0, 2.0);
    context.radius = std::clamp(spacing / 10, 0.7, 3.5);
    painter.setRenderHint(QPainter::Antialiasing);
    drawBackdrop(painter, layout_, toPixels, area, palette, 0);
    LabelRoom room(area);
    context.room = &room;
    reserveScaleAndCredit(room);
    const bool namesNodes = spacing > 70;
    for (qsizetype node = 0; node < points_.size() && (namesNodes || layout_.roads); ++node) {
        room.take(QRectF(context.pixels[node] - QPointF(3, 3), QSizeF(6, 6)));
    }
    const std::vector<MapLabel> names =
        namesNodes ? nodeLabelsFor(room, context, painter.font()) : std::vector<MapLabel>();
    drawLockedBeginnings(painter, context);
    drawRoutes(painter, context);
    if (layout_.roads) {
        for (const MapLabel& label :
             streetLabelsFor(room, *layout_.roads, toPixels, painter.font(), palette)) {
            drawLabel(painter, label, palette.base().color());
        }
    }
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
    for (const MapLabel& name : names) {
        drawLabel(painter, name, palette.base().color());
    }
    drawScaleAndCredit(painter, layout_, toPixels, area, palette);
}

void MapScene::drawLockedBeginnings(QPainter& painter, const PaintContext& context) const {
    const QPen pen(foregroundShade(context.palette, layout_.roads ? 0.35 : 0.18),
                   layout_.roads ? 11 : 7, Qt::SolidLine, Qt::RoundCap);
    for (const LegLines& legs : lockedLegs_) {
        drawLegs(painter, legs, context.toPixels, context.area,
                 {pen, laneWidthAt(context.toPixels)});
    }
}

void MapScene::drawRoutes(QPainter& painter, const PaintContext& context) const {
    if (!layout_.roads) {
        for (int route = 0; route < std::ssize(paths_); ++route) {
            drawRoute(painter, context, route);
        }
        return;
    }
    // The highlighted route comes last, since others may share its lane.
    for (const bool isHighlighted : {false, true}) {
        for (int route = 0; route < std::ssize(paths_); ++route) {
            if (isHighlighted == (context.highlighted == labels_[route])) {
                drawRouteOnRoads(painter, context, route);
            }
        }
    }
}

void MapScene::drawRouteOnRoads(QPainter& painter, const PaintContext& context, int route) const {
    const bool isHighlighted = context.highlighted == labels_[route];
    const bool isFaded = context.highlighted && !isHighlighted;
    // A translucent line would be darker wherever its stretches overlap.
    const QColor colour = mix(routeColour(labels_[route], context.palette),
                              context.palette.base().color(), isFaded ? 0.68 : 0);
    const double width = widthOnRoads(context.toPixels) + (isHighlighted ? 1 : 0);
    drawLegs(painter, legs_[route], context.toPixels, context.area,
             {QPen(colour, width), laneWidthAt(context.toPixels), width > 1 && !isFaded ? 55.0 : 0},
             context.room);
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
    // On roads, a rim sets a stop off from the lines that pass it.
    const bool hasRim = layout_.roads && widthOnRoads(context.toPixels) > 1;
    const double radius = context.radius + (hasRim ? 0.8 : 0);
    painter.setPen(hasRim ? QPen(context.palette.base(), 1) : QPen(Qt::NoPen));
    for (const int stop : instance_->stops()) {
        const QPointF at = context.pixels[stop];
        const QColor& colour = colours[routeOf_[stop] - unmatched];
        if (context.area.contains(at) && context.lineWidth == 0) {
            painter.fillRect(QRect(at.toPoint() - QPoint(1, 1), QSize(2, 2)), colour);
        } else if (context.area.contains(at)) {
            painter.setBrush(colour);
            painter.drawEllipse(at, radius, radius);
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
        drawArrowhead(painter, longest, 4);
    }
}

/// Leaves out the names that would cover a stop, or a name drawn before.
std::vector<MapLabel> MapScene::nodeLabelsFor(LabelRoom& room, const PaintContext& context,
                                              const QFont& font) const {
    const QFontMetricsF metrics(font);
    std::vector<MapLabel> labels;
    for (int node = 0; node < instance_->nodeCount(); ++node) {
        if (!context.area.contains(context.pixels[node])) {
            continue;
        }
        const QString name = shortNameOf(instance_->nodes[node]);
        const QSizeF size = metrics.size(Qt::TextSingleLine, name);
        const QPointF centre =
            context.pixels[node] + QPointF(size.width() / 2 + 6, -size.height() / 2 - 1);
        if (room.tryTake(centre, size)) {
            labels.push_back({name, font, foregroundShade(context.palette, 0.8), centre});
        }
    }
    return labels;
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
                    layout_.roads
                        ? legs_[route][index - 1].distanceTo(pixel, least, toPixels,
                                                             laneWidthAt(toPixels))
                        : distanceToSegment(pixel, pixels[path[index - 1]], pixels[path[index]]);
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
