#pragma once

#include "solver/layout/layout.h"

#include <QPalette>
#include <QTransform>

class QPainter;

/// What a map shows besides stops and routes: the backdrop, the scale bar and the credit.
namespace paretour::ui {

class LabelRoom;

/// Draws the layout's streets, and its backdrop as lines of this width.
void drawBackdrop(QPainter& painter, const Layout& layout, const QTransform& toPixels,
                  const QRectF& area, const QPalette& palette, double lineWidth);

/// Draws a scale bar of a round length in the lower left corner, if the layout has a unit, and the
/// credit for road data in the lower right corner, if it has roads.
void drawScaleAndCredit(QPainter& painter, const Layout& layout, const QTransform& toPixels,
                        const QRectF& area, const QPalette& palette);
/// Keeps labels out of the strip in which drawScaleAndCredit() draws.
void reserveScaleAndCredit(LabelRoom& room);

} // namespace paretour::ui
