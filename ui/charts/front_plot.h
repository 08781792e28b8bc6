#pragma once

#include "ui/charts/plain_chart.h"
#include "ui/document/document.h"

class QScatterSeries;

namespace paretour::ui {

/// Draws the plans as points over two objectives. A point is solid on the front, hollow off it, and
/// faint if the plan is not good enough. Plans that no search found are diamonds, and infeasible
/// plans are crosses.
class FrontPlot : public PlainChart {
    Q_OBJECT

public:
    explicit FrontPlot(const Document& document);

    /// `colour` is the objective that colours the points. Without it, they are coloured by run.
    void setAxes(Objective xObjective, Objective yObjective, std::optional<Objective> colour);
    /// Zooms to a box of objective values. Without a box, the chart shows all plans.
    void zoomTo(std::optional<QRectF> box);
    [[nodiscard]] bool isZoomed() const { return zoom_.has_value(); }

    /// Returns the transform from objective values to the viewport's pixels.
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
    /// The axes or the zoom have changed.
    void rescaled();

protected:
    static constexpr double markerSize = 8;

    /// Returns where the selected plans' badges are drawn, in the order of the selection.
    [[nodiscard]] QPolygonF badgePositions() const;
    void drawForeground(QPainter* painter, const QRectF& area) override;
    void restyle() override;

private:
    /// Returns a colour for each plan of the project, and sets the legend to match.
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
    std::vector<QScatterSeries*> series_; ///< There is one series for each style of marker.
    Objective xObjective_ = Objective::Cost;
    Objective yObjective_ = Objective::Longest;
    std::optional<Objective> colour_;
    std::optional<QRectF> zoom_;
};

} // namespace paretour::ui
