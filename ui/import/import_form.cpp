#include "ui/import/import_form.h"

#include "ui/style/text.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/sections.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>

namespace paretour::ui {
namespace {

void fillRow(QWidget& row, QWidget* wide, QWidget* narrow) {
    auto* layout = new QHBoxLayout(&row);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(wide, 1);
    layout->addWidget(narrow);
    wide->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    row.setFocusProxy(wide);
    row.setFocusPolicy(Qt::ClickFocus);
}

} // namespace

ImportForm::ImportForm()
    : form_(formIn(*this)),
      depot_(new QLineEdit),
      capacityRow_(new QWidget),
      capacity_(new NumberBox("importCapacity", 0, 1e9, 2)),
      anyLoad_(new QCheckBox(tr("No limit"))),
      count_(new QSpinBox),
      detourFactor_(new NumberBox("importDetourFactor", 1, 10, 2)),
      speed_(new NumberBox("importSpeed", 1, 999, 0)),
      decimalMark_(narrowCombo("decimalMark")) {
    setFixedWidth(44 * fontMetrics().horizontalAdvance('n'));
    depot_->setObjectName("importDepot");
    depot_->setToolTip(tr("The id or the name of a row, or a position such as 52.64, -0.79"));
    capacity_->setSpecialValueText(tr("Needed"));
    anyLoad_->setObjectName("anyLoad");
    fillRow(*capacityRow_, capacity_, anyLoad_);
    count_->setObjectName("importCount");
    count_->setRange(0, maxStops);
    count_->setSpecialValueText(tr("As many as needed"));
    detourFactor_->setSingleStep(0.05);
    detourFactor_->setSuffix(tr(" × the straight line"));
    decimalMark_->addItems({tr("As the numbers show"), tr("Point: 1,234.5"), tr("Comma: 1.234,5")});

    form_->addRow(tr("&Depot"), depot_);
    addFileRow(Fleet, tr("&Vehicles"), "fleetFile");
    form_->addRow(tr("C&apacity"), capacityRow_);
    form_->addRow(tr("How &many"), count_);
    addFileRow(Distances, tr("D&istances"), "distancesFile");
    form_->addRow(tr("&Roads are"), detourFactor_);
    addFileRow(Times, tr("&Times"), "timesFile");
    form_->addRow(tr("S&peed"), speed_);
    form_->addRow(tr("Decimal mar&k"), decimalMark_);

    connect(depot_, &QLineEdit::textChanged, this, &ImportForm::optionsChanged);
    connect(decimalMark_, &QComboBox::currentIndexChanged, this, &ImportForm::optionsChanged);
    connect(capacity_, &QDoubleSpinBox::valueChanged, this, &ImportForm::overridesChanged);
    connect(anyLoad_, &QCheckBox::toggled, this, &ImportForm::overridesChanged);
    connect(anyLoad_, &QCheckBox::toggled, capacity_, &QWidget::setDisabled);
}

void ImportForm::addFileRow(Companion companion, const QString& label, const QString& objectName) {
    auto* button = new QPushButton;
    button->setObjectName(objectName);
    button->setAutoDefault(false);
    button->setToolTip(
        companion == Fleet
            ? tr("A CSV file or a workbook with a row for each kind of vehicle")
            : tr("A CSV file or a workbook with a matrix, or the reply to an OSRM table request"));
    QToolButton* remove = toolButton(objectName + "Remove", tr("Remove"));
    auto* row = new QWidget;
    fillRow(*row, button, remove);
    form_->addRow(label, row);
    fileButtons_[companion] = button;
    removeButtons_[companion] = remove;
    connect(button, &QPushButton::clicked, this, [this, companion] { emit fileWanted(companion); });
    connect(remove, &QToolButton::clicked, this,
            [this, companion] { emit fileRemoved(companion); });
}

void ImportForm::follow(const Import& import, const Instance& instance) {
    const Travel& travel = instance.travel;
    const std::array books{import.files.fleet, import.files.distances, import.files.times};
    const std::array isGiven{import.vehicles.has_value(), travel.distances != nullptr,
                             travel.times != nullptr};
    for (const Companion companion : {Fleet, Distances, Times}) {
        const SharedBook& book = books[companion];
        fileButtons_[companion]->setText(book
                                             ? withoutMnemonic(QFileInfo(qt(book->file)).fileName())
                                         : isGiven[companion] ? tr("Given; choose other…")
                                         : companion == Fleet ? tr("All alike; or choose a file…")
                                                              : tr("Estimated; or choose a file…"));
        removeButtons_[companion]->setVisible(book != nullptr);
    }
    depot_->setPlaceholderText(instance.depotCount > 1 ? countOf(instance.depotCount, "depot")
                               : instance.depotCount > 0 && !instance.nodes.empty()
                                   ? qt(instance.nodes.front().label())
                                   : tr("Needed: an id, or lat, lon"));
    capacity_->setSuffix(instance.units.load.empty() ? "" : ' ' + qt(instance.units.load));
    count_->setSuffix(instance.depotCount > 1 ? tr(" per depot") : "");
    speed_->setSuffix(instance.units.distance == "km" ? tr(" km/h") : tr(" units an hour"));
    if (const std::array suggested{travel.detourFactor, 60 / travel.timePerDistance};
        std::exchange(suggested_, suggested) != suggested) {
        detourFactor_->setValue(suggested[0]);
        speed_->setValue(suggested[1]);
    }
    form_->setRowVisible(capacityRow_, lacksCapacity(instance));
    form_->setRowVisible(count_, !import.vehicles);
    form_->setRowVisible(detourFactor_, !travel.distances);
    form_->setRowVisible(speed_, !travel.times);
}

void ImportForm::store(TableOptions& options) const {
    options.setDepot(depot_->text().toStdString());
    const int mark = decimalMark_->currentIndex();
    options.decimalMark = mark > 0 ? std::optional(decimalMarkNames[mark - 1].value) : std::nullopt;
}

Overrides ImportForm::overrides() const {
    Overrides changes;
    if (!capacityRow_->isHidden() && !anyLoad_->isChecked()) {
        changes.capacity = capacity_->value();
    }
    if (!count_->isHidden() && count_->value() > 0) {
        changes.vehicles = {count_->value(), false};
    }
    changes.detourFactor = detourFactor_->value();
    changes.speed = speed_->value();
    return changes;
}

bool ImportForm::awaitsCapacity() const {
    return overrides().capacity == 0;
}

} // namespace paretour::ui
