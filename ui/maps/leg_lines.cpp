#include "ui/maps/leg_lines.h"

#include "solver/model/schedule.h"
#include "ui/maps/map_labels.h"
#include "ui/maps/measured_line.h"
#include "ui/maps/street_style.h"
#include "ui/style/drawing.h"

#include <QHash>
#include <QPainter>

#include <limits>

namespace paretour::ui {
namespace {

constexpr int laneCount = 3;

/// Moves each point to the right of the line's direction. The last offset is not used.
QPolygonF shiftedRight(const QPolygonF& line, const std::vector<double>& offsets) {
    const auto shiftOf = [&](qsizetype stretch) {
        const QPointF along = line[stretch + 1] - line[stretch];
        const double length = std::sqrt(QPointF::dotProduct(along, along));
        return length > 0 ? QPointF(-along.y(), along.x()) * (offsets[stretch] / length)
                          : QPointF();
    };
    QPointF before = shiftOf(0);
    QPolygonF shifted;
    shifted.reserve(line.size() + 4);
    shifted << line.front() + before;
    for (qsizetype index = 1; index + 1 < line.size(); ++index) {
        const QPointF after = shiftOf(index);
        const double cosine =
            QPointF::dotProduct(before, after) / (offsets[index - 1] * offsets[index]);
        if (cosine > -0.5) {
            shifted << line[index] + (before + after) / (1 + cosine);
        } else {
            // At a hairpin, the two lanes would meet far from the corner.
            shifted << line[index] + before << line[index] + after;
        }
        before = after;
    }
    return shifted << line.back() + before;
}

void addArrows(QList<QLineF>& arrows, const QPolygonF& pixels, const QRectF& area, double least) {
    constexpr double stretch = 8;
    const MeasuredLine line(pixels);
    if (line.length() < least) {
        return;
    }
    const int count = static_cast<int>(std::clamp(line.length() / (2.5 * least), 1.0, 1000.0));
    for (int arrow = 0; arrow < count; ++arrow) {
        // On a bend, an arrowhead would point off the street.
        for (const double shift : {0.0, stretch, -stretch}) {
            const QLineF chord = line.chord(line.length() * (arrow + 0.5) / count + shift, stretch);
            if (chord.length() > 0.95 * stretch && area.contains(chord.center())) {
                arrows << chord;
                break;
            }
        }
    }
}

void addStretchesWithin(QList<QLineF>& stretches, const QPolygonF& line, const QRectF& area) {
    for (qsizetype next = 1; next < line.size(); ++next) {
        const QPointF from = line[next - 1];
        const QPointF to = line[next];
        if (std::max(from.x(), to.x()) >= area.left() &&
            std::min(from.x(), to.x()) <= area.right() &&
            std::max(from.y(), to.y()) >= area.top() &&
            std::min(from.y(), to.y()) <= area.bottom()) {
            stretches << QLineF(from, to);
        }
    }
}

} // namespace

LegLine::LegLine(const Instance& instance, const Layout& layout, int from, int to, int type)
    : straight(layout.points[from].x, layout.points[from].y, layout.points[to].x,
               layout.points[to].y),
      road(layout.roads
               ? layout.roads->leg(instance.nodes[from].position, instance.nodes[to].position,
                                   instance.fleet[type].profile)
               : nullptr),
      lanes(road ? road->size() : 0),
      extent(Extent::around(std::array{layout.points[from], layout.points[to]})) {
    if (road) {
        extent = extent.unitedWith(Extent::around(*road));
    }
}

QPolygonF LegLine::pixels(const QTransform& toPixels, double laneWidth) const {
    if (!road) {
        return QPolygonF{{toPixels.map(straight.p1()), toPixels.map(straight.p2())}};
    }
    QPolygonF line;
    std::vector<double> offsets;
    line.reserve(std::ssize(*road));
    offsets.reserve(road->size());
    for (std::size_t index = 0; index < road->size(); ++index) {
        const QPointF next = toPixels.map(QPointF((*road)[index].x, (*road)[index].y));
        const double offset = laneWidth * (lanes[index] + 0.5);
        // Bends that are smaller than the offset would turn into loops.
        const bool isClose =
            index > 0 && (next - line.back()).manhattanLength() < std::max(2.5, 1.5 * offset);
        const bool isLast = index + 1 == road->size();
        if (isClose && isLast && line.size() > 1) {
            line.back() = next;
        } else if (!isClose || isLast) {
            line << next;
            offsets.push_back(offset);
        } else {
            offsets.back() = offset;
        }
    }
    return laneWidth > 0 && line.size() > 1 ? shiftedRight(line, offsets) : line;
}

double LegLine::distanceTo(QPointF pixel, double reach, const QTransform& toPixels,
                           double laneWidth) const {
    const double margin = reach + laneCount * laneWidth;
    double least = std::numeric_limits<double>::infinity();
    if (road && !extent.meets(extentShownIn(
                    QRectF(pixel, pixel).adjusted(-margin, -margin, margin, margin), toPixels))) {
        return least;
    }
    QPointF last = toPixels.map(straight.p1());
    QPolygonF line = pixels(toPixels, laneWidth);
    line << toPixels.map(straight.p2());
    for (const QPointF next : line) {
        least = std::min(least, distanceToSegment(pixel, last, next));
        last = next;
    }
    return least;
}

LegLines legLinesOf(const Instance& instance, const Layout& layout, const Route& route) {
    const std::vector<int> path = pathOf(instance, route);
    LegLines legs;
    legs.reserve(path.size());
    for (std::size_t next = 1; next < path.size(); ++next) {
        legs.emplace_back(instance, layout, path[next - 1], path[next], route.type);
    }
    return legs;
}

void spreadOverLanes(std::span<LegLines> groups) {
    struct Use {
        const LegLines* lastGroup = nullptr;
        int groups = 0;
    };
    QHash<std::size_t, Use> uses;
    for (LegLines& group : groups) {
        for (LegLine& leg : group) {
            const std::size_t count = leg.lanes.size();
            for (std::size_t next = 1; next < count; ++next) {
                const Point& from = (*leg.road)[next - 1];
                const Point& to = (*leg.road)[next];
                Use& use = uses[qHashMulti(0, from.x, from.y, to.x, to.y)];
                use.groups += std::exchange(use.lastGroup, &group) == &group ? 0 : 1;
                leg.lanes[next - 1] = static_cast<std::uint8_t>((use.groups - 1) % laneCount);
            }
            // The first and last stretches are parts of a street, which no other leg matches.
            if (count > 3) {
                leg.lanes[0] = leg.lanes[1];
                leg.lanes[count - 1] = leg.lanes[count - 2] = leg.lanes[count - 3];
            }
        }
    }
}

void drawLegs(QPainter& painter, std::span<const LegLine> legs, const QTransform& toPixels,
              const QRectF& area, const LegStyle& style, LabelRoom* room) {
    const double margin = laneCount * style.laneWidth + style.pen.widthF() + 2;
    const QRectF reach = area.adjusted(-margin, -margin, margin, margin);
    const Extent shown = extentShownIn(reach, toPixels);
    // On screen, separate stretches draw several times faster than joined ones.
    const bool isJoined = !takesPixmaps(painter) || style.pen.style() != Qt::SolidLine;
    QList<QLineF> stretches;
    QList<QLineF> connectors;
    QList<QLineF> arrows;
    QPen pen = style.pen;
    pen.setJoinStyle(Qt::RoundJoin);
    painter.setPen(pen);
    for (const LegLine& leg : legs) {
        if (!leg.extent.meets(shown)) {
            continue;
        }
        const QPolygonF line = leg.pixels(toPixels, style.laneWidth);
        if (isJoined) {
            painter.drawPolyline(line);
        }
        addStretchesWithin(stretches, line, reach);
        if (const QLineF ends = toPixels.map(leg.straight); leg.road) {
            connectors << QLineF(ends.p1(), line.front()) << QLineF(line.back(), ends.p2());
        }
        if (style.leastArrowed > 0) {
            addArrows(arrows, line, reach, style.leastArrowed);
        }
    }
    if (!isJoined) {
        painter.drawLines(stretches);
    }
    if (room != nullptr) {
        std::ranges::for_each(stretches, [&](const QLineF& stretch) { room->take(stretch); });
    }
    painter.setPen(QPen(pen.color(), 1));
    painter.drawLines(connectors);
    painter.setPen(Qt::NoPen);
    painter.setBrush(pen.color());
    for (const QLineF& arrow : arrows) {
        drawArrowhead(painter, arrow, 2.4 + pen.widthF());
    }
}

void drawArrowhead(QPainter& painter, const QLineF& along, double size) {
    const QPointF ahead = (along.p2() - along.p1()) / along.length() * size;
    const QPointF across(-ahead.y() * 0.8, ahead.x() * 0.8);
    const QPointF middle = along.center();
    painter.drawConvexPolygon(
        QPolygonF{{middle + ahead, middle - ahead + across, middle - ahead - across}});
}

} // namespace paretour::ui
