#include "ui/import/stops_preview.h"

#include "ui/style/drawing.h"

#include <QPainter>

namespace paretour::ui {

StopsPreview::StopsPreview() {
    styleAsCanvas(*this);
    setAccessibleName(tr("Map of the stops"));
    setMinimumSize(220, 200);
}

void StopsPreview::setStops(std::shared_ptr<const Instance> instance, const Layout& layout) {
    scene_.reset();
    if (!layout.points.empty()) {
        camera_.fitTo(layout);
        scene_ =
            std::make_unique<MapScene>(std::move(instance), layout, nullptr, std::vector<int>());
    }
    update();
}

void StopsPreview::paintEvent(QPaintEvent* event) {
    QFrame::paintEvent(event);
    QPainter painter(this);
    if (scene_) {
        scene_->draw(painter, camera_.transform(contentsRect()), contentsRect(), palette(),
                     std::nullopt);
    } else {
        drawMessage(painter, *this, tr("The stops appear here\nonce they have positions."));
    }
}

} // namespace paretour::ui
