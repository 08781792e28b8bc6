#pragma once

#include "solver/decision/good_enough.h"

#include <QPalette>
#include <QTransform>

class QPainter;

namespace paretour::ui {

/// Shades the band behind the front from which alternatives are suggested. It draws nothing unless
/// the limits define a band in both objectives of `axes`. `toPixels` maps objective values into
/// `plot`.
void drawBand(QPainter& painter, const AcceptanceLimits& limits, std::array<Objective, 2> axes,
              const QTransform& toPixels, const QRectF& plot, const QPalette& palette);

} // namespace paretour::ui
