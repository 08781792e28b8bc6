#pragma once

#include <string>

class QWidget;

/// Saves charts and maps as picture files.
namespace paretour::ui {

/// Marks a view as one that the window offers to save as a picture.
void markAsPicture(QWidget& view);
[[nodiscard]] bool isPicture(const QWidget& view);

/// Returns a PNG file's bytes. The view is scaled up to over 1,600 pixels wide, to be sharp on
/// paper.
[[nodiscard]] std::string pngOf(QWidget& view);
[[nodiscard]] std::string svgOf(QWidget& view);

} // namespace paretour::ui
