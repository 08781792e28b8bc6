#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QDoubleSpinBox;
class QMenu;
class QSpinBox;

namespace paretour::ui {

/// The steps from a front to a few plans: what is good enough, quick picks, and suggestions.
class ChoiceBar : public QWidget {
    Q_OBJECT

public:
    /// It keeps the action's text in step with the count.
    ChoiceBar(Document& document, QMenu* picks, QAction* suggest);

    [[nodiscard]] int count() const;
    [[nodiscard]] double seconds() const;

private:
    QSpinBox* count_;
    QDoubleSpinBox* seconds_;
};

} // namespace paretour::ui
