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
    void setStops(std::shared_ptr<const Instance> instance, const Layout& layout);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    MapCamera camera_;
    std::unique_ptr<const MapScene> scene_;
};

} // namespace paretour::ui
