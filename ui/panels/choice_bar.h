#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QDoubleSpinBox;
class QMenu;
class QSpinBox;

namespace paretour::ui {

/// The controls that narrow a front down to a few plans: the good-enough limits, the quick picks
/// and the suggested alternatives.
class ChoiceBar : public QWidget {
    Q_OBJECT

public:
    /// The bar keeps the text of `suggest` up to date with the number of alternatives.
    ChoiceBar(Document& document, QMenu* picks, QAction* suggest);

    /// These two return how many alternatives to suggest, and how long to search for them.
    [[nodiscard]] int count() const;
    [[nodiscard]] double seconds() const;

private:
    QSpinBox* count_;
    QDoubleSpinBox* seconds_;
};

} // namespace paretour::ui
