#pragma once

#include "solver/layout/road_layout.h"

#include <QPalette>
#include <QTransform>

class QPainter;

namespace paretour::ui {

/// Draws the water, railways and streets, with as much detail as the scale allows. On screen they
/// come from tiles that all maps share, so panning draws only what is new.
void drawStreets(QPainter& painter, const RoadLayout& roads, const QTransform& toPixels,
                 const QRectF& area, const QPalette& palette);

} // namespace paretour::ui
