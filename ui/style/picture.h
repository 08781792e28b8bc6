#pragma once

#include <string>

class QWidget;

/// Charts and maps as files.
namespace paretour::ui {

/// Marks a view as one that can be saved so.
void markAsPicture(QWidget& view);
[[nodiscard]] bool isPicture(const QWidget& view);

/// Larger than on the screen, to be sharp on paper.
[[nodiscard]] std::string pngOf(QWidget& view);
[[nodiscard]] std::string svgOf(QWidget& view);

} // namespace paretour::ui
