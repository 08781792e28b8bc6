#pragma once

#include "ui/document/document.h"

#include <QComboBox>

#include <functional>

namespace paretour::ui {

/// A choice among the selected plans.
class PlanCombo : public QComboBox {
    Q_OBJECT

public:
    /// It shows the plan that `shown` gives, and calls `choose` with the planner's choice.
    PlanCombo(const QString& objectName, const Document& document,
              std::function<SharedPlan()> shown,
              const std::function<void(const SharedPlan&)>& choose);

    /// For the viewpoint's current plan.
    PlanCombo(const QString& objectName, Document& document);
};

} // namespace paretour::ui
