#pragma once

#include "ui/document/document.h"

#include <QFrame>

namespace paretour::ui {

/// Each plan as a line across one axis for each objective. Dragging along an axis brushes a range
/// of it, and the plans outside fade; a click on a line selects its plan.
class ParallelAxes : public QFrame {
    Q_OBJECT

public:
    explicit ParallelAxes(Document& document);

    [[nodiscard]] const std::vector<Span>& brushes() const { return brushes_; }
    void clearBrushes();
    /// The plans within every brush.
    [[nodiscard]] std::vector<SharedPlan> brushed() const;
    /// In this widget's pixels.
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
    std::vector<Span> axes_; ///< With the range of all plans.
    std::vector<Span> brushes_;
    QPointF pressedAt_;
    std::optional<int> brushing_;
    bool dragged_ = false;
    SharedPlan hovered_;
};

} // namespace paretour::ui
