#pragma once

#include "ui/document/document.h"
#include "ui/maps/map_camera.h"
#include "ui/maps/map_scene.h"

#include <QFrame>

class QMenu;

namespace paretour::ui {

struct MapCaption {
    std::optional<int> letterIndex;
    QString title;
    QString detail;
    QString remark = {}; ///< Follows the title where there is room.

    bool operator==(const MapCaption&) const = default;
};

/// One map under its caption. Drag or the arrow keys pan; the wheel, + and - zoom; a double click
/// or 0 shows everything.
class RouteMap : public QFrame {
    Q_OBJECT

public:
    RouteMap(MapCamera& camera, ViewState& viewState, QWidget* parent = nullptr);

    /// Null for none.
    void setScene(std::unique_ptr<MapScene> scene);
    [[nodiscard]] const MapScene* scene() const { return scene_.get(); }
    /// Crosses these stops out in the scene, which must not be null.
    void crossOut(std::vector<Unserved> stops);
    void setCaption(MapCaption caption);
    /// The lines that the caption's detail needs at this width. Linked maps must all get as many,
    /// to have the same scale.
    [[nodiscard]] int detailLinesNeeded() const;
    void setDetailLines(int lines);
    [[nodiscard]] const MapCaption& caption() const { return caption_; }
    /// In this widget's pixels.
    [[nodiscard]] QPointF positionOf(int node) const;
    [[nodiscard]] QRectF mapArea() const;
    [[nodiscard]] QTransform toPixels() const { return camera_->transform(mapArea()); }
    [[nodiscard]] MapScene::Hit hitAt(QPointF pixel) const;

    /// Drawn in place of the scene, unless it is null.
    void setPreview(std::unique_ptr<const MapScene> preview);
    /// From a stop to where it is being dragged.
    void setDragLine(std::optional<QLineF> dragLine);

signals:
    /// Others may add to the context menu for this pixel.
    void menuOpening(QMenu* menu, QPointF pixel);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    [[nodiscard]] QRect captionArea() const;
    void drawCaption(QPainter& painter) const;

    MapCamera* camera_;
    ViewState* viewState_;
    std::unique_ptr<MapScene> scene_;
    std::unique_ptr<const MapScene> preview_;
    std::optional<QLineF> dragLine_;
    MapCaption caption_;
    int detailLines_ = 1;
    QPointF lastMouse_;
};

} // namespace paretour::ui
