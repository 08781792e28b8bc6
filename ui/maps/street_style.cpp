#include "ui/maps/street_style.h"

#include "ui/style/colours.h"

#include <QCoreApplication>
#include <QPaintEngine>
#include <QPainter>
#include <QThread>

namespace paretour::ui {

double FeatureStyle::widthAt(double metresPerPixel) const {
    // Beyond a few pixels, true widths would make the streets louder than the routes.
    return std::clamp(metresWide / metresPerPixel, leastPixels, leastPixels + 1.5 * metresWide);
}

const FeatureStyle& featureStyleOf(FeatureKind kind) {
    constexpr double always = 1e9;
    static constexpr std::array<FeatureStyle, featureKindCount> styles{{
        {always, 0, 0, 0, 0},        // Sea
        {always, 0, 0, 0, 0},        // Lake
        {always, 0, 0, 1.5, 0},      // Shore
        {14, 0, 2, 1, 0},            // Stream
        {500, 10, 8, 1.5, 0},        // River
        {4, 0, 1, 0.7, 0.13},        // Path
        {120, 0, 0, 0.8, 0.3},       // Railway
        {9, 2, 3.5, 0.7, 0.13},      // Lane
        {60, 5, 7, 0.6, 0.16},       // Street
        {150, 8, 9, 1, 0.18},        // Tertiary
        {400, 10, 11, 1, 0.21},      // Secondary
        {1200, 12, 13, 1.4, 0.22},   // Primary
        {always, 60, 14, 1.8, 0.24}, // Motorway
    }};
    return styles[static_cast<std::size_t>(kind)];
}

QColor waterColour(const QPalette& palette) {
    return mix(palette.base().color(), QColor(0x3f8fcf), isDark(palette) ? 0.24 : 0.22);
}

Extent extentShownIn(const QRectF& area, const QTransform& toPixels) {
    const QRectF shown = toPixels.inverted().mapRect(area);
    return {shown.left(), shown.top(), shown.right(), shown.bottom()};
}

QPolygonF pixelsWithin(const QRectF& area, std::span<const Point> line,
                       const QTransform& toPixels) {
    constexpr double finest = 1.5;
    const auto sidesBeyond = [&](QPointF at) {
        return (at.x() < area.left() ? 1 : 0) | (at.x() > area.right() ? 2 : 0) |
               (at.y() < area.top() ? 4 : 0) | (at.y() > area.bottom() ? 8 : 0);
    };
    QPolygonF pixels;
    for (const Point& point : line) {
        const QPointF next = toPixels.map(QPointF(point.x, point.y));
        const qsizetype count = pixels.size();
        if (count > 1 && (sidesBeyond(next) & sidesBeyond(pixels[count - 1]) &
                          sidesBeyond(pixels[count - 2])) != 0) {
            pixels.back() = next;
        } else if (count == 0 || &point == &line.back() ||
                   (next - pixels.back()).manhattanLength() >= finest) {
            pixels << next;
        }
    }
    return pixels;
}

bool takesPixmaps(const QPainter& painter) {
    return painter.paintEngine()->type() == QPaintEngine::Raster &&
           QThread::currentThread() == QCoreApplication::instance()->thread();
}

} // namespace paretour::ui
