#pragma once

#include "solver/layout/layout.h"
#include "solver/rules/unserved.h"

#include <QPalette>
#include <QPolygonF>
#include <QTransform>

class QPainter;

namespace paretour::ui {

/// What one map shows: the nodes, and a plan's routes if there is one. It draws them and tells
/// what lies at a pixel; it is no widget.
class MapScene {
public:
    /// A node, a route, or a stop and its route.
    struct Hit {
        std::optional<int> node;
        std::optional<int> route;
    };

    /// `labels` has one for each route, which decides its colour.
    MapScene(std::shared_ptr<const Instance> instance, const Layout& layout, SharedPlan plan,
             std::vector<int> labels);
    MapScene(const MapScene&) = delete;
    MapScene& operator=(const MapScene&) = delete;
    virtual ~MapScene() = default;

    /// Those that the plan leaves out are crossed out from the start.
    void crossOut(std::vector<Unserved> stops) { unserved_ = std::move(stops); }

    /// With `lit`, the routes of other labels fade.
    void draw(QPainter& painter, const QTransform& toPixels, const QRectF& area,
              const QPalette& palette, std::optional<int> highlighted) const;

    [[nodiscard]] Hit hitAt(QPointF pixel, const QTransform& toPixels) const;
    /// Empty where nothing is hit.
    [[nodiscard]] virtual QString tooltipFor(const Hit& hit) const;
    [[nodiscard]] QPointF positionOf(int node) const { return points_[node]; }
    [[nodiscard]] const Instance& instance() const { return *instance_; }
    [[nodiscard]] const SharedPlan& plan() const { return plan_; }
    [[nodiscard]] const std::vector<int>& labels() const { return labels_; }

protected:
    /// What holds for one drawing.
    struct PaintContext {
        QPolygonF pixels; ///< By node.
        QRectF area;
        QPalette palette;
        std::optional<int> highlighted;
        double lineWidth = 0; ///< 0 for hair lines, where there is a crowd.
        double radius = 0;

        [[nodiscard]] bool shows(const QLineF& leg) const {
            return QRectF(leg.p1(), leg.p2()).normalized().adjusted(-2, -2, 2, 2).intersects(area);
        }
    };

    virtual void drawRoutes(QPainter& painter, const PaintContext& context) const;
    /// Also for `unmatched`.
    [[nodiscard]] virtual QColor colourOf(int route, const PaintContext& context) const;

private:
    void drawRoute(QPainter& painter, const PaintContext& context, int route) const;
    void drawLockedBeginnings(QPainter& painter, const PaintContext& context) const;
    void drawNodes(QPainter& painter, const PaintContext& context) const;
    void drawNames(QPainter& painter, const QPolygonF& pixels, const QRectF& area) const;

    std::shared_ptr<const Instance> instance_;
    SharedPlan plan_;
    QPolygonF points_;
    std::vector<std::vector<int>> paths_;
    std::vector<int> labels_;
    std::vector<int> routeOf_;
    std::vector<Unserved> unserved_;
    std::shared_ptr<const Polylines> backdrop_;
    QString unit_; ///< Empty where the map has no scale.
};

} // namespace paretour::ui
