#pragma once

#include <QColor>
#include <QPalette>

/// Colours that people with red-green colour blindness can tell apart, on light and dark themes.
namespace paretour::ui {

[[nodiscard]] bool isDark(const QPalette& palette);
[[nodiscard]] QPalette darkPalette();

/// Interpolates between two colours: a `share` of 0 gives `from`, and 1 gives `to`.
[[nodiscard]] QColor mix(const QColor& from, const QColor& to, double share);

/// Returns a shade between the views' background (`share` 0) and the text colour (`share` 1).
[[nodiscard]] QColor foregroundShade(const QPalette& palette, double share);

[[nodiscard]] QColor planColour(int letterIndex);
[[nodiscard]] QColor routeColour(int label, const QPalette& palette);
/// `index` is the run's position in Project::runs.
[[nodiscard]] QColor runColour(int index, const QPalette& palette);
/// Returns the colour of a heat map's cell, from pale for 0 to deep blue for 1.
[[nodiscard]] QColor heatColour(double value);
/// Maps a value from 0 to 1 to a colour for points, which stands out against the views' background.
[[nodiscard]] QColor scaleColour(double value, const QPalette& palette);
/// Marks what is good enough, or ready to go on.
[[nodiscard]] QColor goodColour(const QPalette& palette);
/// Marks warnings.
[[nodiscard]] QColor warningColour(const QPalette& palette);
/// Marks errors, and stops that are not served.
[[nodiscard]] QColor faultColour(const QPalette& palette);
/// Returns the translucent background for the row of a highlighted route.
[[nodiscard]] QColor highlightTint(const QPalette& palette);
/// Returns black or white, whichever is easier to read on `background`.
[[nodiscard]] QColor textColourOn(const QColor& background);

} // namespace paretour::ui
