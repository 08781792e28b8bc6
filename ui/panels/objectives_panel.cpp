#include "ui/panels/objectives_panel.h"

#include "ui/widgets/objective_combo.h"
#include "ui/widgets/sections.h"

#include <QCheckBox>
#include <QEvent>
#include <QGridLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

#include <numeric>

namespace paretour::ui {
namespace {

constexpr int fullWeight = 100;

} // namespace

ObjectivesPanel::ObjectivesPanel()
    : paperNote_(new QLabel(this)),
      add_(toolButton("addObjective", tr("+ &Add an objective"))),
      weighted_(new QCheckBox(tr("Favour one trade-off by &weights"))) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setVerticalSpacing(4);
    grid->setColumnStretch(0, 1);
    grid->addWidget(headingLabel(tr("Keep low")), 0, 0, 1, 2);
    for (int index = 0; index < maxObjectives; ++index) {
        const QString number = QString::number(index + 1);
        Row& row = rows_[index];
        row = {new ObjectiveCombo("objective" + number),
               toolButton("removeObjective" + number, "×"), new QSlider(Qt::Horizontal),
               hintLabel()};
        row.combo->setAccessibleName(tr("Objective %1").arg(number));
        row.remove->setToolTip(tr("Remove this objective"));
        row.remove->setAutoRaise(true);
        row.weight->setObjectName("weight" + number);
        row.weight->setAccessibleName(tr("Weight %1").arg(number));
        row.weight->setRange(0, fullWeight);
        row.share->setWordWrap(false);
        grid->addWidget(row.combo, 2 * index + 1, 0);
        grid->addWidget(row.remove, 2 * index + 1, 1);
        grid->addWidget(row.weight, 2 * index + 2, 0);
        grid->addWidget(row.share, 2 * index + 2, 1);
        connect(row.combo, &QComboBox::currentIndexChanged, this, [this, index] { choose(index); });
        connect(row.remove, &QToolButton::clicked, this, [this, index] { remove(index); });
        connect(row.weight, &QSlider::valueChanged, this, &ObjectivesPanel::refresh);
    }
    add_->setAutoRaise(true);
    weighted_->setObjectName("weighted");
    weighted_->setToolTip(
        tr("Marks the best plan for the weights; the next search concentrates on it"));
    grid->addWidget(add_, 2 * maxObjectives + 1, 0, 1, 2);
    grid->addWidget(weighted_, 2 * maxObjectives + 2, 0, 1, 2);
    paperNote_->setObjectName("paperObjectives");
    paperNote_->setWordWrap(true);
    paperNote_->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);

    connect(paperNote_, &QLabel::linkActivated, this, &ObjectivesPanel::usePaperObjectives);
    connect(add_, &QToolButton::clicked, this, &ObjectivesPanel::add);
    connect(weighted_, &QCheckBox::toggled, this, &ObjectivesPanel::refresh);
    load({});
}

void ObjectivesPanel::load(const SearchSettings& settings) {
    displacedChoice_.reset();
    count_ = static_cast<int>(settings.objectives.size());
    const double total = std::reduce(settings.weights.begin(), settings.weights.end());
    for (int index = 0; index < count_; ++index) {
        Row& row = rows_[index];
        row.chosen = settings.objectives[index];
        row.combo->setObjective(row.chosen);
        row.weight->setValue(total > 0 ? qRound(fullWeight * settings.weights[index] / total)
                                       : fullWeight / 2);
    }
    weighted_->setChecked(total > 0);
    refresh();
}

void ObjectivesPanel::store(SearchSettings& settings) const {
    settings.objectives.clear();
    settings.weights.clear();
    for (const Row& row : std::span(rows_).first(count_)) {
        settings.objectives.push_back(row.chosen);
        if (weighted_->isChecked() && count_ > 1) {
            settings.weights.push_back(static_cast<double>(row.weight->value()) / fullWeight);
        }
    }
}

void ObjectivesPanel::restrictTo(const Method& method) {
    SearchSettings wanted;
    store(wanted);
    wanted = displacedChoice_.value_or(wanted);
    method_ = &method;
    for (const Row& row : rows_) {
        for (const ObjectiveInfo& info : plainObjectives) {
            setDisabledReason(*row.combo, static_cast<int>(info.value),
                              method.refusalOf(info.value), info.help);
        }
    }
    if (std::ranges::any_of(wanted.objectives, [&](Objective objective) {
            return method.refusalOf(objective).has_value();
        })) {
        usePaperObjectives();
        displacedChoice_ = wanted;
    } else if (displacedChoice_) {
        load(wanted);
    }
    refresh();
}

std::vector<Objective> ObjectivesPanel::chosen() const {
    SearchSettings settings;
    store(settings);
    return settings.objectives;
}

std::optional<Objective> ObjectivesPanel::nextFree() const {
    for (const ObjectiveInfo& info : plainObjectives) {
        if (std::ranges::count(chosen(), info.value) == 0 && !method_->refusalOf(info.value)) {
            return info.value;
        }
    }
    return std::nullopt;
}

void ObjectivesPanel::usePaperObjectives() {
    SearchSettings settings;
    settings.objectives = method_->paperObjectives;
    load(settings);
}

void ObjectivesPanel::add() {
    Row& row = rows_[count_];
    row.chosen = *nextFree();
    row.combo->setObjective(row.chosen);
    row.weight->setValue(fullWeight / 2);
    ++count_;
    refresh();
}

void ObjectivesPanel::remove(int index) {
    --count_;
    for (; index < count_; ++index) {
        rows_[index].chosen = rows_[index + 1].chosen;
        rows_[index].combo->setObjective(rows_[index].chosen);
        rows_[index].weight->setValue(rows_[index + 1].weight->value());
    }
    refresh();
}

/// Choosing an objective that another row has swaps the two.
void ObjectivesPanel::choose(int index) {
    const Objective objective = rows_[index].combo->objective();
    const Objective former = std::exchange(rows_[index].chosen, objective);
    for (int other = 0; other < count_ && former != objective; ++other) {
        if (other != index && rows_[other].chosen == objective) {
            rows_[other].chosen = former;
            rows_[other].combo->setObjective(former);
        }
    }
    refresh();
}

void ObjectivesPanel::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        // A link keeps the colour that it had when the text was set, so the text is set again.
        const QString text = paperNote_->text();
        paperNote_->clear();
        paperNote_->setText(text);
    }
}

void ObjectivesPanel::refresh() {
    int total = 0;
    for (const Row& row : std::span(rows_).first(count_)) {
        total += row.weight->value();
    }
    for (int index = 0; index < maxObjectives; ++index) {
        const Row& row = rows_[index];
        const bool used = index < count_;
        const bool weighted = used && count_ > 1 && weighted_->isChecked();
        row.combo->setVisible(used);
        row.remove->setVisible(used && count_ > 1);
        row.weight->setVisible(weighted);
        row.share->setVisible(weighted);
        row.share->setText(
            QString("%1 %").arg(qRound(100.0 * row.weight->value() / std::max(1, total))));
    }
    add_->setVisible(count_ < maxObjectives && nextFree());
    const std::vector<Objective>& ofPaper = method_->paperObjectives;
    if (chosen() != ofPaper) {
        displacedChoice_.reset();
    }
    QStringList notes;
    for (const Objective objective :
         displacedChoice_ ? displacedChoice_->objectives : std::vector<Objective>()) {
        if (const std::optional<std::string> refusal = method_->refusalOf(objective)) {
            notes << tr("<b>%1 is set aside.</b> %2.")
                         .arg(qt(infoOf(objective).label), qt(*refusal).toHtmlEscaped());
        }
    }
    if (!ofPaper.empty() && ofPaper != chosen()) {
        notes << tr("The paper on %1 minimises %2. <a href='take'>Use these</a>")
                     .arg(qt(method_->label), listOf(ofPaper));
    }
    paperNote_->setText(notes.join(' '));
    paperNote_->setVisible(!notes.isEmpty());
    weighted_->setEnabled(count_ > 1);
    emit changed();
}

} // namespace paretour::ui
