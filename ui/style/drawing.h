#pragma once

#include "ui/style/colours.h"

#include <QIcon>
#include <QPolygonF>
#include <span>

class QFrame;
class QPainter;

/// Drawing helpers for the views that paint themselves.
namespace paretour::ui {

/// Gives a view that paints itself a frame, a background and mouse tracking, and lets it be saved
/// as a picture.
void styleAsCanvas(QFrame& frame);

/// Draws `text` in the middle of a view that has nothing else to show.
void drawMessage(QPainter& painter, const QWidget& view, const QString& text);

[[nodiscard]] double distanceToSegment(QPointF point, QPointF from, QPointF to);

/// Finds a position that is at least `gap` away from every point in `taken`. It tries `point`
/// first, and then positions within `room` on a few rings around it. If none is free, it returns
/// `point`.
[[nodiscard]] QPointF freePlaceNear(QPointF point, std::span<const QPointF> taken, double gap,
                                    const QRectF& room);

/// Draws the red cross that marks an unserved stop or an infeasible plan.
void drawCross(QPainter& painter, QPointF at, double radius, const QPalette& palette);

inline constexpr int badgeSize = 20;

/// Draws a selected plan's badge, which is its letter on a disc of its colour.
void drawBadge(QPainter& painter, QPointF centre, int letterIndex);
/// Returns a badge position for each point. A badge that would cover an earlier one moves to a free
/// place nearby, within `room`. With 16 points or more, no badge moves.
[[nodiscard]] QPolygonF spreadBadges(QPolygonF points, const QRectF& room);
/// Without a letter the icon is transparent, so that rows with and without a badge line up.
[[nodiscard]] QIcon badgeIcon(std::optional<int> letterIndex);

/// Draws a padlock that is ten pixels high.
void drawLock(QPainter& painter, QPointF centre, const QPalette& palette);
[[nodiscard]] QIcon lockIcon(const QPalette& palette);

} // namespace paretour::ui
