#pragma once

#include "solver/model/geometry.h"

#include <QPalette>
#include <QTransform>

class QPainter;

/// What a map shows besides stops and routes: the backdrop and the scale bar.
namespace paretour::ui {

/// Draws the lines with the painter's current pen, and skips what lies outside `area`.
void drawPolylines(QPainter& painter, const Polylines& lines, const QTransform& toPixels,
                   const QRectF& area);

/// Draws a scale bar of a round length in the lower left corner of `area`.
void drawScaleBar(QPainter& painter, const QString& unit, const QTransform& toPixels,
                  const QRectF& area, const QPalette& palette);

} // namespace paretour::ui
