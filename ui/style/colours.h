#pragma once

#include <QColor>
#include <QPalette>

class QPainter;

/// Colours that people with red-green colour blindness can tell apart, on light and dark themes.
namespace paretour::ui {

[[nodiscard]] bool isDark(const QPalette& palette);
[[nodiscard]] QPalette darkPalette();

/// `share` of the way from one to the other.
[[nodiscard]] QColor mix(const QColor& from, const QColor& to, double share);

/// A mix of `share` of the text colour and the rest of the views' background.
[[nodiscard]] QColor ink(const QPalette& palette, double share);

[[nodiscard]] QColor planColour(int slot);
[[nodiscard]] QColor routeColour(int label, const QPalette& palette);
/// From pale for 0 to deep blue for 1.
[[nodiscard]] QColor heatColour(double value);
/// Black or white, whichever reads better.
[[nodiscard]] QColor textColourOn(const QColor& background);

inline constexpr int badgeSize = 20;

/// A selected plan's letter on a disc of its colour.
void drawBadge(QPainter& painter, QPointF centre, int slot);
/// Transparent without a slot, so that rows with and without a badge line up.
[[nodiscard]] QIcon badgeIcon(std::optional<int> slot);

} // namespace paretour::ui
