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

/// Creates a grey, wrapping label for an explanation.
[[nodiscard]] QLabel* hintLabel(const QString& text = {});

/// Lays `page` out as a row for controls above `body` and the optional `footer`, and returns that
/// row.
QHBoxLayout* layOutPage(QWidget& page, QWidget* body, QWidget* footer = nullptr);

[[nodiscard]] QToolButton* toolButton(const QString& objectName, const QString& text);

/// Creates a stack whose page 0 shows `message`, for when there is nothing to show, and whose page
/// 1 is `body`.
[[nodiscard]] QStackedWidget* stackWithPlaceholder(QWidget* body, const QString& message);

/// Adds a legend entry to the row: a swatch that is `height` pixels high, followed by `meaning`.
void addLegendEntry(QHBoxLayout& row, const QString& meaning, int height,
                    const std::function<QBrush(const QPalette&)>& brush);

/// Disables an entry and shows `reason` as its tooltip. Without a reason, it enables the entry and
/// shows `help`.
void setDisabledReason(QComboBox& combo, int index, const std::optional<std::string>& reason,
                       std::string_view help);

/// Lays `widget` out as a form without margins.
QFormLayout* formIn(QWidget& widget);

/// Creates a combo box that can be narrower than its entries.
[[nodiscard]] QComboBox* narrowCombo(const QString& objectName);

/// Adds a section to `form` that a button expands and collapses, and returns the section's own
/// form. It starts collapsed.
QFormLayout* addCollapsibleSection(QFormLayout& form, const QString& title);

} // namespace paretour::ui
