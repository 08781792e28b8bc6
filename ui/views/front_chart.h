#pragma once

#include "ui/document/document.h"

#include <QChartView>

class QScatterSeries;
class QValueAxis;

namespace paretour::ui {

/// The plans as points over two objectives. A click or the space bar selects a plan, or lets it go.
class FrontChart : public QChartView {
    Q_OBJECT

public:
    explicit FrontChart(Document& document);

    void setAxes(Objective across, Objective up);
    /// In the viewport's pixels.
    [[nodiscard]] QPointF positionOf(const SharedPlan& plan) const;

protected:
    void drawForeground(QPainter* painter, const QRectF& area) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void showPlans();
    void applyPalette();
    void pointAt(const SharedPlan& plan);
    void walk(int steps);
    [[nodiscard]] QPointF valueOf(const SharedPlan& plan) const;
    [[nodiscard]] SharedPlan planNear(QPointF position) const;

    Document* document_;
    QScatterSeries* front_;
    QScatterSeries* dominated_;
    QValueAxis* acrossAxis_;
    QValueAxis* upAxis_;
    Objective across_ = Objective::Cost;
    Objective up_ = Objective::Longest;
    SharedPlan pointedAt_; ///< By the mouse or the arrow keys.
};

} // namespace paretour::ui
