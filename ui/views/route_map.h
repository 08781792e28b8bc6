#pragma once

#include "ui/views/map_camera.h"
#include "ui/views/map_scene.h"

#include <QFrame>

namespace paretour::ui {

struct MapCaption {
    std::optional<int> slot;
    QString title;
    QString detail;
};

/// One map under its caption. Drag or the arrow keys pan; the wheel, + and - zoom; a double click
/// or 0 shows everything.
class RouteMap : public QFrame {
    Q_OBJECT

public:
    explicit RouteMap(MapCamera& camera, QWidget* parent = nullptr);

    void setScene(MapScene scene);
    void setCaption(MapCaption caption);
    [[nodiscard]] const MapCaption& caption() const { return caption_; }
    /// In this widget's pixels.
    [[nodiscard]] QPointF positionOf(int node) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    [[nodiscard]] QRectF mapArea() const;
    void drawCaption(QPainter& painter) const;

    MapCamera* camera_;
    MapScene scene_;
    MapCaption caption_;
    MapScene::Hit hovered_;
    QPointF lastMouse_;
};

} // namespace paretour::ui
