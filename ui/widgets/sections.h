#pragma once

#include <QPalette>
#include <QString>

#include <functional>
#include <optional>

class QComboBox;
class QFormLayout;
class QHBoxLayout;
class QLabel;
class QStackedWidget;
class QToolButton;
class QWidget;

/// The few building blocks that give all panels and views one look.
namespace paretour::ui {

[[nodiscard]] QLabel* headingLabel(const QString& text);

/// Quiet text that explains; it wraps.
[[nodiscard]] QLabel* hintLabel(const QString& text = {});

/// Lays `page` out as a row of controls, which it returns, over `body`.
QHBoxLayout* layOutPage(QWidget& page, QWidget* body, QWidget* footer = nullptr);

[[nodiscard]] QToolButton* toolButton(const QString& objectName, const QString& text);

/// Page 0 is the message, for when there is nothing to show, and page 1 is `body`.
[[nodiscard]] QStackedWidget* stackWithPlaceholder(QWidget* body, const QString& message);

/// Adds an entry of a key to the row: a swatch of this height, and its meaning.
void addLegendEntry(QHBoxLayout& row, const QString& meaning, int height,
                    const std::function<QBrush(const QPalette&)>& brush);

/// Greys an entry out, with the reason as its tooltip; without a reason, restores it and `help`.
void setDisabledReason(QComboBox& combo, int index, const std::optional<std::string>& reason,
                       std::string_view help);

/// Lays `widget` out as a form without margins.
QFormLayout* formIn(QWidget& widget);

/// A combo box that lets a narrow panel decide its width.
[[nodiscard]] QComboBox* narrowCombo(const QString& objectName);

/// Adds a button to `form` that folds a second form in and out, and returns that one.
QFormLayout* addCollapsibleSection(QFormLayout& form, const QString& title);

} // namespace paretour::ui
