#pragma once

#include "ui/charts/front_plot.h"

class QToolButton;

namespace paretour::ui {

/// Adds mouse and keyboard control to FrontPlot. A click selects or deselects a plan. Dragging a
/// box offers to select, zoom or search within it. The arrow keys move one letter from plan to plan
/// along the front, and Space leaves that letter on its plan.
class FrontChart : public FrontPlot {
    Q_OBJECT

public:
    explicit FrontChart(Document& document);

signals:
    void searchRequested(const std::vector<paretour::Span>& region);

protected:
    void drawForeground(QPainter* painter, const QRectF& area) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override { mousePressEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void createBoxButtons();
    void showBoxButtons(const QRectF& box);
    void clearBox();
    void zoomAround(QPointF pixel, double factor);
    void setHovered(const SharedPlan& plan);
    void stepAlongFront(int direction);
    [[nodiscard]] QRectF visibleValues() const;
    [[nodiscard]] std::vector<SharedPlan> plansInBox() const;
    [[nodiscard]] SharedPlan planNear(QPointF position) const;

    Document* document_;
    SharedPlan hovered_;
    SharedPlan steppedPlan_; ///< The selected plan that the arrow keys move.
    std::optional<QPointF> pressedAt_;
    std::optional<QRectF> box_; ///< The dragged box, in objective values.
    QFrame* boxButtons_;
    QToolButton* select_ = nullptr;
    QToolButton* search_ = nullptr;
};

} // namespace paretour::ui
