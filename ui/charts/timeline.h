#pragma once

#include "ui/document/document.h"

#include <QAbstractScrollArea>

namespace paretour::ui {

/// A Gantt chart of one plan. Each route's row shows its driving, waiting and service, above the
/// time windows of its stops.
class Timeline : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit Timeline(Document& document);

    /// A null plan shows a message instead.
    void setPlan(const SharedPlan& plan);
    /// Returns the position in the viewport's pixels.
    [[nodiscard]] QPointF positionOf(int route, double time) const;

    [[nodiscard]] static QColor waitingColour(const QPalette& palette);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    [[nodiscard]] int headerHeight() const { return fontMetrics().height() + 8; }
    [[nodiscard]] int rowHeight() const;
    [[nodiscard]] QRectF spanOf(int route, double from, double to, double height) const;
    void fitScrollBar();
    void drawAxis(QPainter& painter) const;
    void drawRoute(QPainter& painter, int route) const;
    void drawWindows(QPainter& painter, int route) const;

    Document* document_;
    std::shared_ptr<const Instance> instance_;
    SharedPlan plan_;
    std::vector<Schedule> schedules_;
    double start_ = 0;
    double end_ = 1;
    std::optional<int> hovered_; ///< The stop under the mouse.
};

} // namespace paretour::ui
