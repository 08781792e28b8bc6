#pragma once

#include "ui/document/worker.h"
#include "ui/maps/map_camera.h"
#include "ui/maps/map_scene.h"

#include <QFrame>

#ifndef Q_MOC_RUN // moc cannot parse <numbers>.
#include "solver/roads/geo_box.h"
#endif

namespace paretour {
struct StreetMap;
}

namespace paretour::ui {

/// An address that the planner is looking at. Its positions are longitudes and latitudes.
struct Placing {
    QString address;
    std::optional<Point> picked;
    std::vector<Point> candidates;
    int current = -1; ///< The index of the highlighted candidate, or -1.
};

/// A small map of the stops, as the current choices read them. With an extract, it shows the
/// streets too. Dragging and the arrow keys pan, the wheel, + and - zoom, and 0 shows everything.
class StopsPreview : public QFrame {
    Q_OBJECT

public:
    StopsPreview();

    /// `map` is the path of an extract, or empty. If there is nothing to draw, a message is shown.
    void setStops(std::shared_ptr<const Instance> instance, const Layout& layout,
                  const std::string& map);
    /// Marks the candidates, and zooms to the current one. While an address is set, a click or the
    /// space bar emits placeClicked().
    void setPlacing(std::optional<Placing> placing);

    [[nodiscard]] bool showsStreets() const { return streets_ != nullptr; }
    /// Returns the pixel of a longitude and latitude. The preview must show streets.
    [[nodiscard]] QPointF pixelOf(const Point& place) const;

signals:
    void placeClicked(const paretour::Point& place);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// Returns the part of the widget below the caption for an address.
    [[nodiscard]] QRectF mapArea() const;
    /// Returns the position that the planner picked, or else the current candidate's.
    [[nodiscard]] std::optional<Point> focusedPlace() const;
    /// Moves to another area if the stops and the focused place no longer suit the one in view.
    /// Returns whether it did.
    bool followPlaces();
    void showArea(const GeoBox& area);
    void readStreets(std::vector<Point> places);
    void layOutOnMap();
    void zoomTo(const Point& place);
    void pickAt(QPointF pixel);
    void drawPlacing(QPainter& painter) const;
    void drawCaption(QPainter& painter, const QString& text) const;

    std::shared_ptr<const Instance> instance_;
    std::string map_;
    GeoBox area_; ///< The area in view, which is empty without an extract.
    std::optional<Projection> projection_;
    std::shared_ptr<const StreetMap> streets_;
    QString aboutStreets_; ///< The progress in reading the streets, or why that failed.
    std::optional<Placing> placing_;
    MapCamera camera_;
    std::unique_ptr<const MapScene> scene_;
    QPointF pressedAt_;
    QPointF lastMouse_;
    bool isDragging_ = false;
    Worker streetReader_;
};

} // namespace paretour::ui
