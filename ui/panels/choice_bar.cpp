#include "ui/panels/choice_bar.h"

#include "ui/panels/good_enough_form.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/popup_button.h"
#include "ui/widgets/preferences.h"
#include "ui/widgets/sections.h"

#include <QAction>
#include <QFormLayout>
#include <QLabel>
#include <QMenu>

namespace paretour::ui {

ChoiceBar::ChoiceBar(Document& document, QMenu* picks, QAction* suggest)
    : count_(new QSpinBox), seconds_(new NumberBox("alternativeSeconds", 0, 3600, 1)) {
    auto* limits = new PopupButton("goodEnough", {}, new GoodEnoughForm(document));
    limits->setToolTip(tr("Set which plans you would accept"));
    QToolButton* pick = toolButton("pick", tr("Pick ▾"));
    pick->setToolTip(tr("Select a notable one of the good-enough plans"));
    connect(pick, &QToolButton::clicked, picks,
            [pick, picks] { picks->popup(pick->mapToGlobal(pick->rect().bottomLeft())); });

    count_->setObjectName("alternativeCount");
    count_->setRange(2, maxAlternatives);
    count_->setValue(5);
    seconds_->setValue(5);
    seconds_->setSuffix(tr(" s"));
    seconds_->setSpecialValueText(tr("Only pick"));
    auto* options = new QWidget;
    QFormLayout* form = formIn(*options);
    form->addRow(tr("How many"), count_);
    form->addRow(tr("Search for more distant ones"), seconds_);
    auto* more = new PopupButton("alternativeOptions", {}, options);
    more->setAccessibleName(tr("Options for alternatives"));
    more->setToolTip(tr("How many, and for how long"));
    QToolButton* button = toolButton("suggest", {});
    button->setDefaultAction(suggest);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(0);
    row->addWidget(limits);
    row->addSpacing(6);
    row->addStretch();
    row->addWidget(pick);
    row->addSpacing(6);
    row->addWidget(button);
    row->addWidget(more);

    const auto showCount = [this, suggest] {
        suggest->setText(tr("Suggest %1 &alternatives").arg(count()));
    };
    connect(count_, &QSpinBox::valueChanged, suggest, showCount);
    persistValue(*count_);
    persistValue(*seconds_);
    showCount();
    connect(&document.viewState(), &ViewState::planStatusChanged, this, [this, &document, limits] {
        const std::size_t all = document.project().plans.size();
        GoodEnough rule = document.project().goodEnough;
        rule.nearFront = rule.keepsNearFront() ? rule.nearFront : std::nullopt;
        limits->setTitle(rule == GoodEnough()
                             ? tr("Good enough: any")
                             : tr("Good enough: %1 of %2")
                                   .arg(document.viewState().goodEnoughPlans().size())
                                   .arg(all));
        setEnabled(all > 0);
    });
}

int ChoiceBar::count() const {
    return count_->value();
}

double ChoiceBar::seconds() const {
    return seconds_->value();
}

} // namespace paretour::ui
