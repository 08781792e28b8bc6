#pragma once

#include <QString>

class QComboBox;
class QSlider;
class QSpinBox;
class QSplitter;
class QWidget;

/// Each of these restores the state that a widget had when the program last ran, and saves every
/// later change. The widget's object name is the key in the user's settings.
namespace paretour::ui {

void persistState(QSplitter& splitter);
void persistState(QSlider& slider);
void persistState(QComboBox& combo);
/// `box` must be a QSpinBox or a QDoubleSpinBox.
void persistValue(QWidget& box);

} // namespace paretour::ui
