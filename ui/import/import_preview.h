#pragma once

#include "ui/maps/map_camera.h"
#include "ui/maps/map_scene.h"

#include <QFrame>

namespace paretour::ui {

/// The stops as they are read so far.
class StopsPreview : public QFrame {
    Q_OBJECT

public:
    StopsPreview();

    /// A layout without points shows nothing.
    void present(std::shared_ptr<const Instance> instance, const Layout& layout);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    MapCamera camera_;
    std::unique_ptr<const MapScene> scene_;
};

/// Where on earth the stops lie, and where they would with latitude and longitude swapped.
class WorldLocator : public QFrame {
    Q_OBJECT

public:
    WorldLocator();

    void locate(const Point& place);
    /// "52.6° N, 0.8° W".
    [[nodiscard]] static QString nameOf(const Point& place);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QList<QPolygonF> land_;
    Point place_;
};

} // namespace paretour::ui
