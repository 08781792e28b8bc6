#pragma once

#include "ui/document/document.h"

#include <QFrame>

namespace paretour::ui {

/// Draws plans as points that lie as far apart as the plans differ, so that families of similar
/// plans stand out.
class SimilarityMap : public QFrame {
    Q_OBJECT

public:
    explicit SimilarityMap(Document& document);

    void setPlans(std::vector<SharedPlan> plans, const std::vector<Point>& points);
    [[nodiscard]] const std::vector<SharedPlan>& plans() const { return plans_; }
    /// Returns the position of plans()[index] in this widget's pixels.
    [[nodiscard]] QPointF positionOf(int index) const { return toPixels().map(points_[index]); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QTransform toPixels() const;
    [[nodiscard]] const ProjectPlan* planNear(QPointF position) const;
    void drawLegend(QPainter& painter, Objective objective, double least, double most) const;

    Document* document_;
    std::vector<SharedPlan> plans_;
    QPolygonF points_;
};

} // namespace paretour::ui
