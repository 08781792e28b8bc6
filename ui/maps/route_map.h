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
    QString remark = {}; ///< It is appended to the title if there is room.

    bool operator==(const MapCaption&) const = default;
};

/// A widget that shows one map under its caption. Dragging and the arrow keys pan. The wheel, + and
/// - zoom. A double click or 0 shows everything.
class RouteMap : public QFrame {
    Q_OBJECT

public:
    RouteMap(MapCamera& camera, ViewState& viewState, QWidget* parent = nullptr);

    /// A null scene leaves the map empty.
    void setScene(std::unique_ptr<MapScene> scene);
    [[nodiscard]] const MapScene* scene() const { return scene_.get(); }
    /// Crosses these stops out in the scene, which must not be null.
    void crossOut(std::vector<Unserved> stops);
    void setCaption(MapCaption caption);
    /// Returns how many lines the caption's detail needs at the current width. Maps that share a
    /// camera must all be given the same number, or their scales would differ.
    [[nodiscard]] int detailLinesNeeded() const;
    void setDetailLines(int lines);
    [[nodiscard]] const MapCaption& caption() const { return caption_; }
    /// Returns the node's position in this widget's pixels.
    [[nodiscard]] QPointF positionOf(int node) const;
    [[nodiscard]] QRectF mapArea() const;
    [[nodiscard]] QTransform toPixels() const { return camera_->transform(mapArea()); }
    [[nodiscard]] MapScene::Hit hitAt(QPointF pixel) const;

    /// A preview is drawn instead of the scene, until it is set to null.
    void setPreview(std::unique_ptr<const MapScene> preview);
    /// Sets the line from a dragged stop to the mouse, in pixels, or removes it.
    void setDragLine(std::optional<QLineF> dragLine);

signals:
    /// The context menu is about to open at this pixel, and receivers may add actions to it.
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
