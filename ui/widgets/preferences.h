#pragma once

#include <QString>

class QComboBox;
class QSlider;
class QSpinBox;
class QSplitter;
class QWidget;

/// Each gives a widget the state that it had when the program last ran, and keeps it for the next
/// time, under the widget's object name.
namespace paretour::ui {

void persistState(QSplitter& splitter);
void persistState(QSlider& slider);
void persistState(QComboBox& combo);
/// For a spin box of either kind.
void persistValue(QWidget& box);

} // namespace paretour::ui
