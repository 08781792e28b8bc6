#pragma once

#include "ui/style/colours.h"

#include <QIcon>
#include <QPolygonF>
#include <span>

class QFrame;
class QPainter;

/// What the views that draw themselves have in common.
namespace paretour::ui {

/// For a view that draws itself, and follows the mouse.
void styleAsCanvas(QFrame& frame);

/// For a view with nothing to show.
void drawMessage(QPainter& painter, const QWidget& view, const QString& text);

[[nodiscard]] double distanceToSegment(QPointF point, QPointF from, QPointF to);

/// The point itself, or else the first place on a few rings around it that is within `room` and
/// `gap` away from all that is taken. Where there is none, the point again.
[[nodiscard]] QPointF freePlaceNear(QPointF point, std::span<const QPointF> taken, double gap,
                                    const QRectF& room);

/// On a stop that is not served, or a plan that cannot be driven.
void drawCross(QPainter& painter, QPointF at, double radius, const QPalette& palette);

inline constexpr int badgeSize = 20;

/// A selected plan's letter on a disc of its colour.
void drawBadge(QPainter& painter, QPointF centre, int letterIndex);
/// Where to draw the badges of these points: on them, or nearby within `room` where an earlier
/// badge is in the way. A crowd is left as it is.
[[nodiscard]] QPolygonF spreadBadges(QPolygonF points, const QRectF& room);
/// Transparent without a slot, so that rows with and without a badge line up.
[[nodiscard]] QIcon badgeIcon(std::optional<int> letterIndex);

/// A padlock, ten pixels high.
void drawLock(QPainter& painter, QPointF centre, const QPalette& palette);
[[nodiscard]] QIcon lockIcon(const QPalette& palette);

} // namespace paretour::ui
