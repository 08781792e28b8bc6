#pragma once

#include <QColor>
#include <QPalette>

/// Colours that people with red-green colour blindness can tell apart, on light and dark themes.
namespace paretour::ui {

[[nodiscard]] bool isDark(const QPalette& palette);
[[nodiscard]] QPalette darkPalette();

/// `share` of the way from one to the other.
[[nodiscard]] QColor mix(const QColor& from, const QColor& to, double share);

/// A mix of `share` of the text colour and the rest of the views' background.
[[nodiscard]] QColor foregroundShade(const QPalette& palette, double share);

[[nodiscard]] QColor planColour(int letterIndex);
[[nodiscard]] QColor routeColour(int label, const QPalette& palette);
/// By the run's place in the project.
[[nodiscard]] QColor runColour(int index, const QPalette& palette);
/// From pale for 0 to deep blue for 1.
[[nodiscard]] QColor heatColour(double value);
/// For a figure from 0 to 1, as a mark on the views' background.
[[nodiscard]] QColor scaleColour(double value, const QPalette& palette);
/// Of what is good enough.
[[nodiscard]] QColor goodColour(const QPalette& palette);
/// Of what may be wrong, but need not be.
[[nodiscard]] QColor warningColour(const QPalette& palette);
/// Of errors, and of stops that are not served.
[[nodiscard]] QColor faultColour(const QPalette& palette);
/// Behind the row of a lit route.
[[nodiscard]] QColor highlightTint(const QPalette& palette);
/// Black or white, whichever reads better.
[[nodiscard]] QColor textColourOn(const QColor& background);

} // namespace paretour::ui
