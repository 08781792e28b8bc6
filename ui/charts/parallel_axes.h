#pragma once

#include "ui/document/document.h"

#include <QFrame>

namespace paretour::ui {

/// A parallel-coordinates plot, with an axis for each objective and a line for each plan. Dragging
/// along an axis brushes a range, and the plans outside it fade. A click on a line selects or
/// deselects its plan.
class ParallelAxes : public QFrame {
    Q_OBJECT

public:
    explicit ParallelAxes(Document& document);

    [[nodiscard]] const std::vector<Span>& brushes() const { return brushes_; }
    void clearBrushes();
    /// Returns the plans that lie within every brushed range.
    [[nodiscard]] std::vector<SharedPlan> brushed() const;
    /// Returns the position in this widget's pixels.
    [[nodiscard]] QPointF positionOf(int axis, double value) const;

signals:
    void brushesChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void rebuildAxes();
    [[nodiscard]] QRectF plotArea() const;
    [[nodiscard]] QPolygonF lineOf(const SharedPlan& plan) const;
    [[nodiscard]] bool isBrushed(const SharedPlan& plan) const;
    [[nodiscard]] SharedPlan planNear(QPointF position) const;
    void drawLines(QPainter& painter) const;
    void drawAxis(QPainter& painter, int index) const;

    Document* document_;
    std::vector<Span> axes_; ///< Each axis spans the values of all plans.
    std::vector<Span> brushes_;
    QPointF pressedAt_;
    std::optional<int> brushing_;
    bool dragged_ = false;
    SharedPlan hovered_;
};

} // namespace paretour::ui
