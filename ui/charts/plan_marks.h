#pragma once

#include <QPalette>
#include <QPointF>

class QPainter;

/// The marks that the front's chart draws for edited, imported and carried-over plans.
namespace paretour::ui {

/// Draws a diamond, or a cross if the plan is not sound (see EvaluatedPlan::isSound()).
void drawPlanMarker(QPainter& painter, QPointF at, bool isSound, const QPalette& palette);

/// Draws a dashed line from one plan to another. `text` labels it, within `room`, if the line is
/// long enough.
void drawImprovementLine(QPainter& painter, const QLineF& line, const QString& text,
                         const QRectF& room, const QPalette& palette);

} // namespace paretour::ui
