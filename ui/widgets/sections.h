#pragma once

#include <QString>

class QComboBox;
class QFormLayout;
class QHBoxLayout;
class QLabel;
class QWidget;

/// The few building blocks that give all panels and views one look.
namespace paretour::ui {

[[nodiscard]] QLabel* heading(const QString& text);

/// Quiet text that explains; it wraps.
[[nodiscard]] QLabel* hint(const QString& text = {});

/// Lays `view` out as a title row over `body`. Returns the row, for controls at its right.
QHBoxLayout* layOutView(QWidget& view, const QString& title, QWidget* body,
                        QWidget* footer = nullptr);

/// Lays `widget` out as a form without margins.
QFormLayout* formIn(QWidget& widget);

/// A combo box that lets a narrow panel decide its width.
[[nodiscard]] QComboBox* narrowCombo(const QString& objectName);

/// Adds a button to `form` that folds a second form in and out, and returns that one.
QFormLayout* addFold(QFormLayout& form, const QString& title);

} // namespace paretour::ui
