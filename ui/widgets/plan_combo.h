#pragma once

#include "ui/document/document.h"

#include <QComboBox>

#include <functional>

namespace paretour::ui {

/// A combo box that lists the selected plans.
class PlanCombo : public QComboBox {
    Q_OBJECT

public:
    /// The box shows the plan that `shown` returns, and calls `choose` when the planner picks one.
    PlanCombo(const QString& objectName, const Document& document,
              std::function<SharedPlan()> shown,
              const std::function<void(const SharedPlan&)>& choose);

    /// The box shows and sets the current plan.
    PlanCombo(const QString& objectName, Document& document);
};

} // namespace paretour::ui
