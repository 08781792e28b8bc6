#pragma once

#include "ui/charts/plain_chart.h"
#include "ui/document/document.h"

class QScatterSeries;

namespace paretour::ui {

/// Draws the plans as points over two objectives: solid on the front, hollow off it, and faint
/// where they are not good enough. The planner's own are diamonds, and infeasible ones crosses.
class FrontPlot : public PlainChart {
    Q_OBJECT

public:
    explicit FrontPlot(const Document& document);

    /// Without `colour`, each run has its own.
    void setAxes(Objective xObjective, Objective yObjective, std::optional<Objective> colour);
    /// Shows this box of values, or without one all plans.
    void zoomTo(std::optional<QRectF> box);
    [[nodiscard]] bool isZoomed() const { return zoom_.has_value(); }

    /// From values to the viewport's pixels.
    [[nodiscard]] QTransform toPixels() const;
    [[nodiscard]] QPointF valueOf(const SharedPlan& plan) const {
        return {plan->evaluation[xObjective_], plan->evaluation[yObjective_]};
    }
    [[nodiscard]] QPointF positionOf(const SharedPlan& plan) const {
        return toPixels().map(valueOf(plan));
    }
    [[nodiscard]] std::vector<Span> regionOf(const QRectF& box) const {
        return {{xObjective_, box.left(), box.right()}, {yObjective_, box.top(), box.bottom()}};
    }

signals:
    /// The axes or the zoom.
    void rescaled();

protected:
    static constexpr double markerSize = 8;

    /// In the order of the selection.
    [[nodiscard]] QPolygonF badgePositions() const;
    void drawForeground(QPainter* painter, const QRectF& area) override;
    void restyle() override;

private:
    /// A colour for each plan. Sets the legend too.
    [[nodiscard]] std::vector<QColor> coloursOfPlans();
    void showScales();
    void drawLimits(QPainter& painter) const;
    void drawFrontLine(QPainter& painter) const;
    void drawPlanMarkers(QPainter& painter) const;
    void drawBadges(QPainter& painter) const;
    void drawWeightedBest(QPainter& painter) const;

    const Document* document_;
    QValueAxis* xAxis_;
    QValueAxis* yAxis_;
    std::vector<QScatterSeries*> series_; ///< One for each look that a point can have.
    Objective xObjective_ = Objective::Cost;
    Objective yObjective_ = Objective::Longest;
    std::optional<Objective> colour_;
    std::optional<QRectF> zoom_;
};

} // namespace paretour::ui
