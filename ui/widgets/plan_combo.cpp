#include "ui/widgets/plan_combo.h"

#include "ui/document/plan_text.h"
#include "ui/style/drawing.h"

namespace paretour::ui {

PlanCombo::PlanCombo(const QString& objectName, const Document& document,
                     std::function<SharedPlan()> shown,
                     const std::function<void(const SharedPlan&)>& choose) {
    setObjectName(objectName);
    setAccessibleName(tr("Plan"));
    setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(7);
    setEnabled(false);
    connect(&document.viewState(), &ViewState::shownPlansChanged, this,
            [this, &document, shown = std::move(shown)] {
                constexpr int mostListed = 100;
                clear();
                for (const SelectedPlan& selected :
                     document.selection() | std::views::take(mostListed)) {
                    addItem(badgeIcon(selected.letterIndex),
                            nameOf(*document.entryOf(selected.plan)));
                    if (selected.plan == shown()) {
                        setCurrentIndex(count() - 1);
                    }
                }
                setEnabled(shown() != nullptr);
            });
    connect(this, &QComboBox::activated, this, [&document, choose](int index) {
        choose(SharedPlan(document.selection()[index].plan));
    });
}

PlanCombo::PlanCombo(const QString& objectName, Document& document)
    : PlanCombo(
          objectName, document, [&document] { return document.viewState().currentPlan(); },
          [&document](const SharedPlan& plan) { document.viewState().setCurrentPlan(plan); }) {}

} // namespace paretour::ui
