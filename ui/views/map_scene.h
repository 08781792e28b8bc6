#pragma once

#include "solver/distance/layout.h"
#include "solver/model/evaluation.h"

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

        bool operator==(const Hit&) const = default;
    };

    MapScene() = default;
    /// `labels` has one for each route, which decides its colour.
    MapScene(std::shared_ptr<const Instance> instance, const Layout& layout, SharedPlan plan,
             std::vector<int> labels);

    /// With `lit`, the other routes fade.
    void draw(QPainter& painter, const QTransform& toPixels, const QRectF& area,
              const QPalette& palette, std::optional<int> lit) const;

    [[nodiscard]] Hit hitAt(QPointF pixel, const QTransform& toPixels) const;
    /// Empty where nothing is hit.
    [[nodiscard]] QString tooltipFor(const Hit& hit) const;
    [[nodiscard]] QPointF positionOf(int node) const { return points_[node]; }

private:
    void drawRoute(QPainter& painter, const QPolygonF& pixels, const QRectF& area, int route,
                   const QColor& colour, double width) const;
    void drawNames(QPainter& painter, const QPolygonF& pixels, const QRectF& area) const;

    std::shared_ptr<const Instance> instance_;
    SharedPlan plan_;
    QPolygonF points_;
    std::vector<std::vector<int>> paths_;
    std::vector<int> labels_;
    std::vector<int> routeOf_;
};

} // namespace paretour::ui
