#include "ui/maps/map_camera.h"

#include <algorithm>

namespace paretour::ui {

void MapCamera::fitTo(const Layout& layout) {
    const auto [left, right] = std::ranges::minmax(layout.points, {}, &Point::x);
    const auto [bottom, top] = std::ranges::minmax(layout.points, {}, &Point::y);
    bounds_ = QRectF(QPointF(left.x, bottom.y), QPointF(right.x, top.y));
    // Stops in a line, or all at one place, still need an area.
    const double size = std::max(bounds_.width(), bounds_.height());
    const double margin = layout.roads ? std::max(0.1, size / 25) : size > 0 ? size / 100 : 1;
    leastMagnification_ = layout.roads ? 0.5 : 1;
    bounds_.adjust(-margin, -margin, margin, margin);
    showAll();
}

void MapCamera::refitIfOutside(const Layout& layout) {
    const bool hadRoads = leastMagnification_ < 1;
    if (hadRoads != (layout.roads != nullptr) ||
        !std::ranges::all_of(layout.points,
                             [&](const Point& at) { return bounds_.contains(at.x, at.y); })) {
        fitTo(layout);
    }
}

void MapCamera::showAll() {
    centre_ = bounds_.center();
    magnification_ = 1;
    emit moved();
}

void MapCamera::pan(QPointF pixels, const QRectF& area) {
    centre_ -= QPointF(pixels.x(), -pixels.y()) / pixelsPerUnit(area);
    const double beyond = (1 - leastMagnification_) * std::max(bounds_.width(), bounds_.height());
    centre_ = {std::clamp(centre_.x(), bounds_.left() - beyond, bounds_.right() + beyond),
               std::clamp(centre_.y(), bounds_.top() - beyond, bounds_.bottom() + beyond)};
    emit moved();
}

void MapCamera::zoom(double factor, QPointF anchor, const QRectF& area) {
    const double before = magnification_;
    magnification_ = std::clamp(before * factor, leastMagnification_, 1000.0);
    if (magnification_ == 1 && leastMagnification_ == 1 && factor < 1) {
        showAll();
        return;
    }
    pan((anchor - area.center()) * (1 - magnification_ / before), area);
}

QTransform MapCamera::transform(const QRectF& area) const {
    const double scale = pixelsPerUnit(area);
    return {scale,
            0,
            0,
            -scale,
            area.center().x() - scale * centre_.x(),
            area.center().y() + scale * centre_.y()};
}

double MapCamera::pixelsPerUnit(const QRectF& area) const {
    constexpr double border = 16;
    return magnification_ * std::min(std::max(1.0, area.width() - border) / bounds_.width(),
                                     std::max(1.0, area.height() - border) / bounds_.height());
}

} // namespace paretour::ui
