#pragma once

#include "solver/model/geometry.h"

#include <QPalette>
#include <QTransform>

class QPainter;

/// What a map has beside its stops and routes.
namespace paretour::ui {

/// In the painter's pen.
void drawPolylines(QPainter& painter, const Polylines& lines, const QTransform& toPixels,
                   const QRectF& area);

/// A round length, in the lower left corner.
void drawScaleBar(QPainter& painter, const QString& unit, const QTransform& toPixels,
                  const QRectF& area, const QPalette& palette);

} // namespace paretour::ui
