#include "ui/panels/search_panel.h"

#include "solver/methods/solve.h"
#include "ui/panels/parameter_form.h"
#include "ui/style/text.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/preferences.h"
#include "ui/widgets/sections.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>

namespace paretour::ui {

SearchPanel::SearchPanel(QWidget* remark)
    : algorithm_(narrowCombo("algorithm")),
      seconds_(new NumberBox("seconds", 0.1, 86'400, 1)),
      threads_(new QSpinBox),
      seed_(new QSpinBox),
      detours_(new QCheckBox(tr("Allow detours for balance"))),
      parameters_(new ParameterForm) {
    for (const Method& method : methods()) {
        algorithm_->addItem(qt(method.label));
    }
    seconds_->setSuffix(tr(" s"));
    threads_->setObjectName("threads");
    threads_->setRange(0, maxThreads);
    threads_->setSpecialValueText(tr("All cores (%1)").arg(coreCount()));
    seed_->setObjectName("seed");
    seed_->setRange(0, std::numeric_limits<int>::max());
    seed_->setToolTip(tr("Another seed leads the search another way"));
    detours_->setToolTip(
        tr("Lets a short route zigzag so that the plan looks fairer. For replicating papers."));

    QFormLayout* form = formIn(*this);
    form->addRow(headingLabel(tr("Search")));
    form->addRow(tr("A&lgorithm"), algorithm_);
    form->addRow(tr("&Time"), seconds_);
    form->addRow(remark);
    QFormLayout* more = addCollapsibleSection(*form, tr("More about the search"));
    more->addRow(tr("Threads"), threads_);
    more->addRow(tr("Seed"), seed_);
    more->addRow(detours_);
    more->addRow(parameters_);

    connect(algorithm_, &QComboBox::currentIndexChanged, this, [this](int index) {
        parameters_->load(methods()[index], {});
        emit methodChanged();
    });
    load({});
    persistValue(*seconds_);
    persistValue(*threads_);
}

void SearchPanel::load(const SearchSettings& settings) {
    const auto found = std::ranges::find(methods(), settings.algorithm, &Method::name);
    const auto index = found == methods().end() ? 0 : static_cast<int>(found - methods().begin());
    algorithm_->setCurrentIndex(index);
    parameters_->load(methods()[index], settings.parameters);
    seconds_->setValue(settings.iterations ? seconds_->value() : settings.seconds);
    seed_->setValue(static_cast<int>(std::min<std::uint64_t>(settings.seed, seed_->maximum())));
    detours_->setChecked(settings.allowDetours);
    // The threads stay as they are: a project may come from another machine.
}

void SearchPanel::restrictTo(const Instance& instance) {
    for (int index = 0; index < algorithm_->count(); ++index) {
        setDisabledReason(*algorithm_, index, methods()[index].refusalOf(instance),
                          methods()[index].summary);
    }
    if (method().refusalOf(instance)) {
        algorithm_->setCurrentIndex(0);
    }
}

const Method& SearchPanel::method() const {
    return methods()[algorithm_->currentIndex()];
}

void SearchPanel::store(SearchSettings& settings) const {
    settings.algorithm = method().name;
    settings.parameters = parameters_->values();
    settings.seconds = seconds_->value();
    settings.threads = threads_->value();
    settings.seed = seed_->value();
    settings.allowDetours = detours_->isChecked();
}

} // namespace paretour::ui
