#pragma once

#include "solver/layout/layout.h"
#include "solver/rules/unserved.h"
#include "ui/maps/leg_lines.h"
#include "ui/maps/map_labels.h"

#include <QPalette>
#include <QPolygonF>
#include <QTransform>

class QPainter;

namespace paretour::ui {

/// The content of one map: the nodes, and a plan's routes if there is a plan. A scene draws itself
/// and tells what lies at a pixel. It is not a widget, so reports use it too.
class MapScene {
public:
    /// What lies at a pixel: a node, a route, a stop together with its route, or nothing.
    struct Hit {
        std::optional<int> node;
        std::optional<int> route;
    };

    /// `plan` may be null. `labels` has an entry for each route, which decides its colour.
    MapScene(std::shared_ptr<const Instance> instance, const Layout& layout, SharedPlan plan,
             std::vector<int> labels);
    MapScene(const MapScene&) = delete;
    MapScene& operator=(const MapScene&) = delete;
    virtual ~MapScene() = default;

    /// Sets the stops that are crossed out. At first, they are the stops that the plan leaves out.
    void crossOut(std::vector<Unserved> stops) { unserved_ = std::move(stops); }

    /// If a route label is `highlighted`, the routes with other labels fade.
    void draw(QPainter& painter, const QTransform& toPixels, const QRectF& area,
              const QPalette& palette, std::optional<int> highlighted) const;

    [[nodiscard]] Hit hitAt(QPointF pixel, const QTransform& toPixels) const;
    /// Returns an empty string if nothing was hit.
    [[nodiscard]] virtual QString tooltipFor(const Hit& hit) const;
    [[nodiscard]] QPointF positionOf(int node) const { return points_[node]; }
    [[nodiscard]] const Layout& layout() const { return layout_; }
    [[nodiscard]] const Instance& instance() const { return *instance_; }
    [[nodiscard]] const SharedPlan& plan() const { return plan_; }
    [[nodiscard]] const std::vector<int>& labels() const { return labels_; }

protected:
    /// The values that stay the same during one call of draw().
    struct PaintContext {
        QPolygonF pixels; ///< The position of each node.
        QTransform toPixels;
        QRectF area;
        QPalette palette;
        std::optional<int> highlighted;
        double lineWidth = 0; ///< It is 0, for hairlines, when many stops are in view.
        double radius = 0;
        LabelRoom* room = nullptr; ///< Routes on roads take their room in it as they are drawn.

        [[nodiscard]] bool shows(const QLineF& leg) const {
            return QRectF(leg.p1(), leg.p2()).normalized().adjusted(-2, -2, 2, 2).intersects(area);
        }
    };

    /// Returns the width of the routes on roads. It depends on the scale and not on what is in
    /// view, so the lanes stay put while the map is panned.
    [[nodiscard]] double widthOnRoads(const QTransform& toPixels) const;
    [[nodiscard]] double laneWidthAt(const QTransform& toPixels) const;

    virtual void drawRoutes(QPainter& painter, const PaintContext& context) const;
    /// `route` may be `unmatched`, for the colour of stops that are on no route.
    [[nodiscard]] virtual QColor colourOf(int route, const PaintContext& context) const;

private:
    void drawRoute(QPainter& painter, const PaintContext& context, int route) const;
    void drawRouteOnRoads(QPainter& painter, const PaintContext& context, int route) const;
    void drawLockedBeginnings(QPainter& painter, const PaintContext& context) const;
    void drawNodes(QPainter& painter, const PaintContext& context) const;
    [[nodiscard]] std::vector<MapLabel> nodeLabelsFor(LabelRoom& room, const PaintContext& context,
                                                      const QFont& font) const;

    std::shared_ptr<const Instance> instance_;
    SharedPlan plan_;
    QPolygonF points_;
    std::vector<std::vector<int>> paths_;
    std::vector<int> labels_;
    std::vector<int> routeOf_;
    std::vector<Unserved> unserved_;
    Layout layout_;
    std::vector<LegLines> legs_; ///< For each route. They are empty unless the layout has roads.
    std::vector<LegLines> lockedLegs_;
    double typicalGap_ =
        0; ///< The distance between neighbouring nodes, if they were spread evenly.
};

} // namespace paretour::ui
