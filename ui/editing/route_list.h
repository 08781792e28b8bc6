#pragma once

#include "ui/editing/editor.h"
#include "ui/editing/route_list_model.h"

#include <QTableView>

namespace paretour::ui {

/// A plan's routes, among which the mouse drags stops, and Ctrl with an arrow key moves them.
class RouteList : public QTableView {
    Q_OBJECT

public:
    explicit RouteList(Editor& editor);

    /// Null for none. The cursor stays on its stop.
    void showPlan(const SharedPlan& plan);
    [[nodiscard]] const RouteListModel& routes() const { return model_; }

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    /// The gap before a cell.
    struct DropPosition {
        int row = 0;
        int column = 0;
    };

    [[nodiscard]] std::optional<DropPosition> dropPositionAt(QPoint pixel) const;
    void endDrag();
    void showMenu(std::optional<int> stop, int row, QPoint global);
    void moveByKey(int key);

    Editor* editor_;
    RouteListModel model_;
    std::optional<int> dragged_;
    QPoint pressedAt_;
    std::optional<DropPosition> dropPosition_;
};

} // namespace paretour::ui
