#pragma once

#include "ui/editing/editor.h"
#include "ui/editing/route_list_model.h"

#include <QTableView>

namespace paretour::ui {

/// Shows a plan with a row for each route. Stops are moved by dragging, or with Ctrl and an arrow
/// key.
class RouteList : public QTableView {
    Q_OBJECT

public:
    explicit RouteList(Editor& editor);

    /// A null plan empties the list. The cursor stays on the stop that it was on.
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
    /// A dragged stop is dropped just before the cell in this row and column.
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
