#pragma once

#include "ui/maps/map_camera.h"
#include "ui/maps/map_scene.h"

#include <QFrame>

namespace paretour::ui {

/// A small map of the stops, as the current choices read them.
class StopsPreview : public QFrame {
    Q_OBJECT

public:
    StopsPreview();

    /// If the layout has no points, a message is shown instead of the map.
    void setStops(std::shared_ptr<const Instance> instance, const Layout& layout);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    MapCamera camera_;
    std::unique_ptr<const MapScene> scene_;
};

} // namespace paretour::ui
