#include "ui/views/map_scene.h"

#include "solver/distance/route_matching.h"
#include "solver/model/wording.h"
#include "ui/style/colours.h"
#include "ui/style/text.h"

#include <QObject>
#include <QPainter>

namespace paretour::ui {
namespace {

/// With more stops than this in view, lines are hair lines, which draw many times faster.
constexpr int crowd = 1500;

double gapToSegment(QPointF point, QPointF from, QPointF to) {
    const QPointF along = to - from;
    const double squared = QPointF::dotProduct(along, along);
    const double share = squared > 0 ? QPointF::dotProduct(point - from, along) / squared : 0;
    return QLineF(point, from + std::clamp(share, 0.0, 1.0) * along).length();
}

void drawArrowhead(QPainter& painter, const QLineF& leg) {
    const QPointF along = (leg.p2() - leg.p1()) / leg.length() * 4;
    const QPointF across(-along.y() * 0.8, along.x() * 0.8);
    const QPointF middle = leg.center();
    painter.drawConvexPolygon(
        QPolygonF{{middle + along, middle - along + across, middle - along - across}});
}

QStringList describeNode(const Instance& instance, int index) {
    const Node& node = instance.nodes[index];
    const bool depot = instance.isDepot(index);
    QStringList lines{
        (depot ? QObject::tr("Depot %1") : QObject::tr("Stop %1")).arg(qt(node.label()))};
    if (!depot) {
        lines << QObject::tr("Demand: %1").arg(qt(formatLoad(instance, node.demand)));
    }
    if (node.service > 0) {
        lines << QObject::tr("Service: %1").arg(qt(formatTime(instance, node.service)));
    }
    if (node.window.restricts()) {
        const QString opens = qt(formatTime(instance, node.window.opens));
        lines << (node.window.closes == unlimited
                      ? QObject::tr("Open from %1").arg(opens)
                      : QObject::tr("Open from %1 to %2")
                            .arg(opens, qt(formatTime(instance, node.window.closes))));
    }
    return lines;
}

QStringList describeRoute(const Instance& instance, const Route& route, int index,
                          std::optional<int> stop) {
    const Schedule schedule = scheduleOf(instance, route);
    const VehicleType& type = instance.fleet[route.type];
    const auto time = [&](double value) { return qt(formatTime(instance, value)); };
    QString title = QObject::tr("Route %1").arg(index + 1);
    if (instance.typeCount() > 1) {
        title += " (" + qt(type.name) + ')';
    }
    QStringList lines{title + QObject::tr(": %1, length %2")
                                  .arg(countOf(route.stops.size(), "stop"),
                                       qt(formatDistance(instance, schedule.length)))};
    if (type.capacity < unlimited) {
        lines << QObject::tr("Load %1 of %2")
                     .arg(qt(formatNumber(schedule.load)), qt(formatLoad(instance, type.capacity)));
    }
    const bool timed =
        instance.hasStopWindows() || instance.units.clockTimes || type.maxDuration < unlimited;
    if (timed) {
        lines << QObject::tr("Leaves at %1, ends at %2")
                     .arg(time(schedule.departure), time(schedule.finish));
    }
    if (const auto visit = std::ranges::find(schedule.visits, stop.value_or(-1), &Visit::node);
        visit != schedule.visits.end()) {
        QString line =
            QObject::tr("This is its stop number %1").arg(visit - schedule.visits.begin() + 1);
        line += timed ? QObject::tr(", reached at %1").arg(time(visit->arrival)) : "";
        line +=
            visit->waiting > 0 ? QObject::tr(", with a wait of %1").arg(time(visit->waiting)) : "";
        lines << line;
    }
    return lines;
}

} // namespace

MapScene::MapScene(std::shared_ptr<const Instance> instance, const Layout& layout, SharedPlan plan,
                   std::vector<int> labels)
    : instance_(std::move(instance)),
      plan_(std::move(plan)),
      labels_(std::move(labels)),
      routeOf_(routeOfEachNode(*instance_, plan_ ? plan_->plan : Plan())) {
    for (const Point& point : layout.points) {
        points_ << QPointF(point.x, point.y);
    }
    if (plan_) {
        for (const Route& route : plan_->plan.routes) {
            paths_.push_back(pathOf(*instance_, route));
        }
    }
}

void MapScene::draw(QPainter& painter, const QTransform& toPixels, const QRectF& area,
                    const QPalette& palette, std::optional<int> lit) const {
    if (!instance_) {
        return;
    }
    const QPolygonF pixels = toPixels.map(points_);
    const auto inView =
        std::ranges::count_if(pixels, [&](QPointF at) { return area.contains(at); });
    const double spacing =
        std::sqrt(area.width() * area.height() / static_cast<double>(inView + 1));
    const double lineWidth = inView > crowd ? 0 : std::clamp(spacing / 14, 1.0, 2.0);
    const double radius = std::clamp(spacing / 10, 0.7, 3.5);
    const auto colourOf = [&](int route) {
        QColor colour =
            route == unmatched ? ink(palette, 0.6) : routeColour(labels_[route], palette);
        colour.setAlphaF(lit && *lit != route ? 0.25F : 1.0F);
        return colour;
    };
    painter.setRenderHint(QPainter::Antialiasing);
    for (int route = 0; route < std::ssize(paths_); ++route) {
        drawRoute(painter, pixels, area, route, colourOf(route),
                  lit == route ? lineWidth + 1 : lineWidth);
    }
    painter.setPen(Qt::NoPen);
    for (const int stop : instance_->stops()) {
        if (!area.contains(pixels[stop])) {
            continue;
        }
        if (inView > crowd) {
            painter.fillRect(QRect(pixels[stop].toPoint() - QPoint(1, 1), QSize(2, 2)),
                             colourOf(routeOf_[stop]));
        } else {
            painter.setBrush(colourOf(routeOf_[stop]));
            painter.drawEllipse(pixels[stop], radius, radius);
        }
    }
    painter.setPen(QPen(palette.base(), 1.5));
    painter.setBrush(palette.text());
    for (int depot = 0; depot < instance_->depotCount; ++depot) {
        painter.drawRect(QRectF(pixels[depot] - QPointF(5, 5), QSizeF(10, 10)));
    }
    if (spacing > 70) {
        painter.setPen(ink(palette, 0.75));
        drawNames(painter, pixels, area);
    }
}

void MapScene::drawRoute(QPainter& painter, const QPolygonF& pixels, const QRectF& area, int route,
                         const QColor& colour, double width) const {
    const std::vector<int>& path = paths_[route];
    QList<QLineF> between;
    QList<QLineF> atDepot;
    QLineF longest;
    for (std::size_t index = 1; index < path.size(); ++index) {
        const QLineF leg(pixels[path[index - 1]], pixels[path[index]]);
        if (QRectF(leg.p1(), leg.p2()).normalized().adjusted(-2, -2, 2, 2).intersects(area)) {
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

/// Leaves out the names that would cover one drawn before.
void MapScene::drawNames(QPainter& painter, const QPolygonF& pixels, const QRectF& area) const {
    std::vector<QRectF> taken;
    for (int index = 0; index < instance_->nodeCount(); ++index) {
        if (!area.contains(pixels[index])) {
            continue;
        }
        const Node& node = instance_->nodes[index];
        const QString name = qt(node.name.empty() ? node.id : node.name);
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
    QStringList lines;
    if (hit.node) {
        lines << describeNode(*instance_, *hit.node);
    }
    if (hit.route) {
        lines << describeRoute(*instance_, plan_->plan.routes[*hit.route], *hit.route, hit.node);
    }
    return lines.isEmpty() ? QString() : plainTooltip(lines);
}

} // namespace paretour::ui
