#include "ui/maps/street_layer.h"

#include "ui/maps/street_style.h"
#include "ui/style/colours.h"

#include <QPainter>
#include <QPainterPath>
#include <QPixmap>
#include <QPixmapCache>

namespace paretour::ui {
namespace {

constexpr int streetTileSize = 256;
constexpr int streetTileKilobytes = 96 * 1024;

QPen streetPenOf(FeatureKind kind, double metresPerPixel, const QPalette& palette) {
    const FeatureStyle& style = featureStyleOf(kind);
    // A kind fades in as the map nears the scale at which it is drawn in full.
    const double strength = std::clamp(0.5 * style.drawnBelow / metresPerPixel, 0.6, 1.0);
    QPen pen(style.shade > 0 ? foregroundShade(palette, style.shade * strength)
                             : waterColour(palette),
             style.widthAt(metresPerPixel), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    if (kind == FeatureKind::Railway) {
        pen.setDashPattern({7, 4});
    }
    return pen;
}

void drawStreetsOfKind(QPainter& painter, const ProjectedStreets& streets, FeatureKind kind,
                       const QTransform& toPixels, const QRectF& area, const QPalette& palette) {
    const QPen pen = streetPenOf(kind, metresPerPixelOf(toPixels), palette);
    const double margin = pen.widthF() + 2;
    const QRectF reach = area.adjusted(-margin, -margin, margin, margin);
    const Extent shown = extentShownIn(reach, toPixels);
    painter.setPen(pen);
    for (const MapFeature& feature :
         std::ranges::equal_range(streets.map.features, kind, {}, &MapFeature::kind)) {
        if (!streets.extents[&feature - streets.map.features.data()].meets(shown)) {
            continue;
        }
        QPainterPath rings;
        for (const std::vector<Point>& line : feature.lines) {
            if (isArea(kind)) {
                rings.addPolygon(pixelsWithin(reach, line, toPixels));
            } else {
                painter.drawPolyline(pixelsWithin(reach, line, toPixels));
            }
        }
        if (isArea(kind)) {
            painter.fillPath(rings, pen.color());
        }
    }
}

void drawStreetFeatures(QPainter& painter, const ProjectedStreets& streets,
                        const QTransform& toPixels, const QRectF& area, const QPalette& palette) {
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t index = 0; index < featureKindCount; ++index) {
        if (const auto kind = static_cast<FeatureKind>(index);
            metresPerPixelOf(toPixels) < featureStyleOf(kind).drawnBelow) {
            drawStreetsOfKind(painter, streets, kind, toPixels, area, palette);
        }
    }
}

/// Tiles are counted from the layout's origin, and `ratio` is their pixels for each logical one.
QPixmap streetTileAt(QPoint tile, const RoadLayout& roads, double scale, double ratio,
                     const QPalette& palette) {
    const QString key = QString::asprintf(
        "streets %llu %a %a %x %x %d %d", static_cast<qulonglong>(roads.serial()), scale, ratio,
        palette.base().color().rgb(), palette.text().color().rgb(), tile.x(), tile.y());
    QPixmap pixmap;
    if (!QPixmapCache::find(key, &pixmap)) {
        const double size = streetTileSize / ratio;
        pixmap = QPixmap(streetTileSize, streetTileSize);
        pixmap.setDevicePixelRatio(ratio);
        pixmap.fill(palette.base().color());
        QPainter painter(&pixmap);
        drawStreetFeatures(painter, roads.streets(),
                           {scale, 0, 0, -scale, -tile.x() * size, -tile.y() * size},
                           {0, 0, size, size}, palette);
        painter.end();
        QPixmapCache::setCacheLimit(std::max(QPixmapCache::cacheLimit(), streetTileKilobytes));
        QPixmapCache::insert(key, pixmap);
    }
    return pixmap;
}

void drawStreetTiles(QPainter& painter, const RoadLayout& roads, const QTransform& toPixels,
                     const QRectF& area, const QPalette& palette) {
    const QTransform toDevice = painter.deviceTransform();
    const double ratio = toDevice.m11();
    const double size = streetTileSize / ratio;
    // On whole pixels of the device, the tiles join without seams.
    const QPointF onDevice = toDevice.map(toPixels.map(QPointF()));
    const QPointF origin =
        toDevice.inverted().map(QPointF(std::round(onDevice.x()), std::round(onDevice.y())));
    const auto tileOf = [&](QPointF pixel) {
        const QPointF tiles = (pixel - origin) / size;
        return QPoint(static_cast<int>(std::floor(tiles.x())),
                      static_cast<int>(std::floor(tiles.y())));
    };
    const QRect tiles(tileOf(area.topLeft()), tileOf(area.bottomRight()));
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setClipRect(area.toRect(), Qt::IntersectClip);
    for (int row = tiles.top(); row <= tiles.bottom(); ++row) {
        for (int column = tiles.left(); column <= tiles.right(); ++column) {
            painter.drawPixmap(origin + QPointF(column, row) * size,
                               streetTileAt({column, row}, roads, toPixels.m11(), ratio, palette));
        }
    }
    painter.restore();
}

} // namespace

void drawStreets(QPainter& painter, const RoadLayout& roads, const QTransform& toPixels,
                 const QRectF& area, const QPalette& palette) {
    // Stops a hair apart are shown at a scale at which tiles could not be counted in an int.
    constexpr double finestMetres = 0.02;
    if (roads.streets().map.features.empty() || metresPerPixelOf(toPixels) < finestMetres) {
        return;
    }
    if (takesPixmaps(painter)) {
        drawStreetTiles(painter, roads, toPixels, area, palette);
    } else {
        drawStreetFeatures(painter, roads.streets(), toPixels, area, palette);
    }
}

} // namespace paretour::ui
