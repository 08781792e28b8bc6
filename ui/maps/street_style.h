#pragma once

#include "solver/layout/road_layout.h"

#include <QPalette>
#include <QPolygonF>
#include <QTransform>

class QPainter;

/// How the street map looks at each scale, and the geometry that its parts share.
namespace paretour::ui {

/// A kind of feature is drawn, and labelled, where a pixel covers fewer metres than its limits.
struct FeatureStyle {
    double drawnBelow = 0;
    double labelledBelow = 0;
    double metresWide = 0;
    double leastPixels = 0;
    double shade = 0; ///< The argument of foregroundShade(), or 0 for water.

    [[nodiscard]] double widthAt(double metresPerPixel) const;
};

[[nodiscard]] const FeatureStyle& featureStyleOf(FeatureKind kind);
[[nodiscard]] QColor waterColour(const QPalette& palette);

/// `toPixels` must map from a layout in kilometres.
[[nodiscard]] inline double metresPerPixelOf(const QTransform& toPixels) {
    return 1000 / toPixels.m11();
}

/// Returns the part of the layout that the pixels of `area` show.
[[nodiscard]] Extent extentShownIn(const QRectF& area, const QTransform& toPixels);

/// Returns the line in pixels, without the points that make no difference within `area`.
[[nodiscard]] QPolygonF pixelsWithin(const QRectF& area, std::span<const Point> line,
                                     const QTransform& toPixels);

/// Returns whether pixmaps may stand in for drawing. They may on screen and in a PNG, but not in an
/// SVG or a PDF, and not on a worker's thread.
[[nodiscard]] bool takesPixmaps(const QPainter& painter);

} // namespace paretour::ui
