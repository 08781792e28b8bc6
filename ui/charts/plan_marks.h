#pragma once

#include <QPalette>
#include <QPointF>

class QPainter;

/// What the chart of the front draws for plans that no search has found.
namespace paretour::ui {

/// A diamond; or for a plan that cannot be driven as it is, a cross.
void drawPlanMarker(QPainter& painter, QPointF at, bool isSound, const QPalette& palette);

/// A dashed line from a plan to a better one, with what is gained.
void drawImprovementLine(QPainter& painter, const QLineF& line, const QString& text,
                         const QRectF& room, const QPalette& palette);

} // namespace paretour::ui
