#include "ui/panels/good_enough_form.h"

#include "solver/model/objective_text.h"
#include "ui/style/text.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/sections.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>

namespace paretour::ui {

std::optional<double> GoodEnoughForm::Limit::read() const {
    return active->isChecked() ? std::optional(value->value()) : std::nullopt;
}

void GoodEnoughForm::Limit::show(std::optional<double> limit, double suggestion) const {
    const QSignalBlocker quietBox(active);
    const QSignalBlocker quietValue(value);
    active->setChecked(limit.has_value());
    value->setValue(limit.value_or(suggestion));
}

GoodEnoughForm::GoodEnoughForm(Document& document)
    : document_(&document),
      form_(formIn(*this)),
      another_(new QComboBox),
      dominated_(new QCheckBox(tr("Plans off the front count too"))) {
    form_->addRow(headingLabel(tr("A plan is good enough if")));
    nearFront_ = addLimit("nearFront", tr("It is behind the front by at most"), " %");
    nearFront_.active->setToolTip(tr(
        "In the cost, and in each other objective as a share of its largest value on the front"));
    within_ = addLimit("within", tr("Its cost is above the cheapest by at most"), " %");
    imbalance_ =
        addLimit("imbalance", tr("Its longest route is above its shortest by at most"), " %");
    another_->addItem(tr("Limit another figure…"));
    for (const ObjectiveInfo& info : objectiveTable) {
        bounds_[static_cast<int>(info.value)] = addLimit("bound-" + qt(info.name), {}, {});
        another_->addItem(qt(info.label));
    }
    another_->setObjectName("anotherBound");
    dominated_->setObjectName("dominatedCount");
    form_->addRow(another_);
    form_->addRow(dominated_);
    connect(dominated_, &QCheckBox::clicked, this, &GoodEnoughForm::store);
    connect(another_, &QComboBox::activated, this, [this](int index) {
        if (index > 0) {
            form_->setRowVisible(bounds_[index - 1].value, true);
            bounds_[index - 1].active->setChecked(true);
            another_->setCurrentIndex(0);
        }
    });
}

GoodEnoughForm::Limit GoodEnoughForm::addLimit(const QString& name, const QString& label,
                                               const QString& suffix) {
    const Limit limit{new QCheckBox(label),
                      new NumberBox(name, 0, suffix.isEmpty() ? maxMagnitude : 1e4, 1)};
    limit.active->setObjectName(name + "-active");
    limit.value->setSuffix(suffix);
    limit.value->setKeyboardTracking(false);
    limit.value->setFixedWidth(14 * fontMetrics().horizontalAdvance('0'));
    form_->addRow(limit.active, limit.value);
    connect(limit.active, &QCheckBox::toggled, this, &GoodEnoughForm::store);
    connect(limit.value, &QDoubleSpinBox::valueChanged, this, [this, limit] {
        limit.active->setChecked(true);
        store();
    });
    return limit;
}

void GoodEnoughForm::load() {
    const Project& project = document_->project();
    const GoodEnough& rule = project.goodEnough;
    nearFront_.show(rule.keepsNearFront() ? rule.nearFront : std::nullopt, defaultNearFront);
    within_.show(rule.within, 3);
    imbalance_.show(rule.maxImbalance, 25);
    dominated_->setChecked(rule.dominated);
    setDisabledReason(
        *another_, another_->count() - 1,
        project.baseline ? std::nullopt : std::optional<std::string>("Only after a re-plan"), {});
    const std::vector<Objective> shown = project.shownObjectives();
    for (const ObjectiveInfo& info : objectiveTable) {
        const Limit& limit = bounds_[static_cast<int>(info.value)];
        const auto bound = rule.bounds.find(info.value);
        const bool isBound = bound != rule.bounds.end();
        std::vector<double> values = project.valuesOf(info.value);
        const auto [least, most] = std::ranges::minmax(values.empty() ? std::vector{0.0} : values);
        values.push_back(isBound ? bound->second : 0);
        const int decimals = decimalsFor(info.value, values);
        const double grain = std::pow(10.0, -decimals);
        {
            const QSignalBlocker quiet(limit.value);
            limit.value->setDecimals(decimals);
        }
        limit.value->setSingleStep(
            std::max(grain, std::pow(10.0, std::floor(std::log10((most - least) / 10 + grain)))));
        limit.active->setText(
            withoutMnemonic(tr("%1: at most").arg(qt(titleOf(*project.instance, info.value)))));
        limit.show(isBound ? std::optional(bound->second) : std::nullopt,
                   std::ceil(most / grain) * grain);
        form_->setRowVisible(limit.value, isBound || std::ranges::count(shown, info.value) > 0);
    }
}

void GoodEnoughForm::store() {
    GoodEnough rule{
        within_.read(), imbalance_.read(), {}, dominated_->isChecked(), nearFront_.read()};
    // A limit that was switched off is stored as unlimited. If it were unset, suggestions would use
    // their default.
    if (!rule.nearFront && document_->project().goodEnough.nearFront) {
        rule.nearFront = unlimited;
    }
    for (const ObjectiveInfo& info : objectiveTable) {
        if (const std::optional<double> bound = bounds_[static_cast<int>(info.value)].read()) {
            rule.bounds[info.value] = *bound;
        }
    }
    document_->setGoodEnough(rule);
}

} // namespace paretour::ui
