#pragma once

#include "solver/layout/layout.h"
#include "solver/layout/road_layout.h"
#include "solver/model/plan.h"

#include <QPen>
#include <QPolygonF>
#include <QTransform>

class QPainter;

/// The legs of routes as lines on a map.
namespace paretour::ui {

class LabelRoom;

/// A leg along the roads, or a straight one where the layout knows no way. On the roads, it keeps
/// to a lane to the right of its direction, so that legs which share a street can be told apart.
struct LegLine {
    /// `type` is the vehicle type, whose profile decides the way.
    LegLine(const Instance& instance, const Layout& layout, int from, int to, int type);

    /// Returns the way along the roads, or the straight line. Lanes are `laneWidth` pixels wide,
    /// and with 0 the line follows the middle of the street.
    [[nodiscard]] QPolygonF pixels(const QTransform& toPixels, double laneWidth) const;
    /// Returns the distance in pixels, or infinity for a leg that is clearly beyond `reach`.
    [[nodiscard]] double distanceTo(QPointF pixel, double reach, const QTransform& toPixels,
                                    double laneWidth) const;

    QLineF straight; ///< From node to node, in the layout.
    std::shared_ptr<const std::vector<Point>> road;
    std::vector<std::uint8_t>
        lanes; ///< For each point of `road`, the lane of the stretch after it.
    Extent extent;
};

using LegLines = std::vector<LegLine>;

/// Returns the legs of the route, from its depot on.
[[nodiscard]] LegLines legLinesOf(const Instance& instance, const Layout& layout,
                                  const Route& route);

/// Gives each group its own lane wherever groups drive along a street in the same direction. There
/// are three lanes, and further groups share them.
void spreadOverLanes(std::span<LegLines> groups);

struct LegStyle {
    QPen pen;
    double laneWidth = 0;
    /// A leg of at least this many pixels gets arrowheads. With 0, none does.
    double leastArrowed = 0;
};

/// Draws the legs that reach into `area`, with a thin line from each end of a road to its node.
/// With a `room`, the labels that are placed later keep clear of the legs.
void drawLegs(QPainter& painter, std::span<const LegLine> legs, const QTransform& toPixels,
              const QRectF& area, const LegStyle& style, LabelRoom* room = nullptr);

/// Fills an arrowhead with the painter's brush, in the middle of `along` and pointing as it does.
void drawArrowhead(QPainter& painter, const QLineF& along, double size);

} // namespace paretour::ui
