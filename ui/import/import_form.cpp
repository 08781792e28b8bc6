#include "ui/import/import_form.h"

#include "solver/io/tables/position_columns.h"
#include "solver/text/numbers.h"
#include "ui/import/format_menu.h"
#include "ui/import/roads_rows.h"
#include "ui/style/text.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/sections.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDate>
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
      decimalMark_(narrowCombo("decimalMark")),
      day_(narrowCombo("importDay")),
      formats_(new FormatMenu) {
    setFixedWidth(44 * fontMetrics().horizontalAdvance('n'));
    depot_->setObjectName("importDepot");
    depot_->setToolTip(tr(
        "The id or the name of a row, a position such as 52.64, -0.79, or with a map an address"));
    capacity_->setSpecialValueText(tr("Needed"));
    anyLoad_->setObjectName("anyLoad");
    fillRow(*capacityRow_, capacity_, anyLoad_);
    count_->setObjectName("importCount");
    count_->setRange(0, maxStops);
    count_->setSpecialValueText(tr("As many as needed"));
    detourFactor_->setSingleStep(0.05);
    detourFactor_->setSuffix(tr(" × the straight line"));
    decimalMark_->addItems({tr("As the numbers show"), tr("Point: 1,234.5"), tr("Comma: 1.234,5")});

    form_->addRow(tr("Da&y"), day_);
    addFileRow(Places, tr("Cust&omers"), "placesFile");
    form_->addRow(tr("&Depot"), depot_);
    addFileRow(Depots, tr("D&epots"), "depotsFile");
    addFileRow(Fleet, tr("&Vehicles"), "fleetFile");
    form_->addRow(tr("C&apacity"), capacityRow_);
    form_->addRow(tr("How &many"), count_);
    roads_ = new RoadsRows(*form_);
    addFileRow(Distances, tr("D&istances"), "distancesFile");
    form_->addRow(tr("Le&gs are"), detourFactor_);
    addFileRow(Times, tr("&Times"), "timesFile");
    form_->addRow(tr("S&peed"), speed_);
    form_->addRow(tr("Decimal mar&k"), decimalMark_);
    form_->addRow(tr("&Units, dates"), formats_);
    form_->setRowVisible(day_, false);

    connect(day_, &QComboBox::activated, this, &ImportForm::optionsChanged);
    connect(formats_, &FormatMenu::changed, this, &ImportForm::optionsChanged);
    connect(depot_, &QLineEdit::textChanged, this, [this] { loadedDepots_.reset(); });
    connect(depot_, &QLineEdit::textChanged, this, &ImportForm::optionsChanged);
    connect(decimalMark_, &QComboBox::currentIndexChanged, this, &ImportForm::optionsChanged);
    connect(capacity_, &QDoubleSpinBox::valueChanged, this, &ImportForm::overridesChanged);
    connect(anyLoad_, &QCheckBox::toggled, this, &ImportForm::overridesChanged);
    connect(anyLoad_, &QCheckBox::toggled, capacity_, &QWidget::setDisabled);
}

void ImportForm::addFileRow(AuxiliaryFile file, const QString& label, const QString& objectName) {
    auto* button = new QPushButton;
    button->setObjectName(objectName);
    button->setAutoDefault(false);
    button->setToolTip(
        file == Fleet    ? tr("A CSV file or a workbook with a row for each kind of vehicle")
        : file == Depots ? tr("A CSV file or a workbook with a row for each depot")
        : file == Places
            ? tr("A CSV file or a workbook with the positions of the customers that the orders "
                 "refer to")
            : tr("A CSV file or a workbook with a matrix, or the reply to an OSRM table request"));
    QToolButton* remove = toolButton(objectName + "Remove", tr("Remove"));
    auto* row = new QWidget;
    fillRow(*row, button, remove);
    form_->addRow(label, row);
    fileButtons_[file] = button;
    removeButtons_[file] = remove;
    connect(button, &QPushButton::clicked, this, [this, file] { emit fileWanted(file); });
    connect(remove, &QToolButton::clicked, this, [this, file] { emit fileRemoved(file); });
}

SharedTableFile TableFiles::* ImportForm::fileOf(AuxiliaryFile file) {
    return std::array{&TableFiles::fleet, &TableFiles::distances, &TableFiles::times,
                      &TableFiles::depots, &TableFiles::places}[file];
}

void ImportForm::showFiles(const TableImport& import) {
    const TableSet& tables = import.tables;
    const Travel& travel = import.instance.travel;
    const std::array isGiven{tables.vehicles.has_value(), travel.distances != nullptr,
                             travel.times != nullptr, tables.depots.has_value(),
                             tables.places() != nullptr};
    const QString estimated = tr("Estimated; or choose a file…");
    const std::array without{tr("All alike; or choose a file…"), estimated, estimated,
                             tr("As above; or choose a file…"),
                             tr("Choose a file with positions…")};
    for (const AuxiliaryFile file : {Fleet, Distances, Times, Depots, Places}) {
        const SharedTableFile& book = import.files.*fileOf(file);
        fileButtons_[file]->setText(book ? withoutMnemonic(QFileInfo(qt(book->file)).fileName())
                                    : isGiven[file] ? tr("Given; choose other…")
                                                    : without[file]);
        removeButtons_[file]->setVisible(book != nullptr);
    }
    form_->setRowVisible(fileButtons_[Places]->parentWidget(),
                         import.files.places ||
                             (tables.stops && !hasCoordinateColumns(tables.positions()) &&
                              roads_->source().empty()));
}

void ImportForm::showDays(const std::vector<std::string>& days) {
    const QString chosen = day_->currentData().toString();
    day_->clear();
    day_->addItem(tr("All %1 together").arg(countOf(days.size(), "day")));
    for (const std::string& day : days) {
        const QDate date = QDate::fromString(qt(day), Qt::ISODate);
        day_->addItem(date.isValid() ? date.toString("dddd, d MMMM yyyy") : qt(day), qt(day));
    }
    day_->setCurrentIndex(chosen.isEmpty() ? 0 : std::max(0, day_->findData(chosen)));
    form_->setRowVisible(day_, days.size() > 1);
    // Another sheet may not have the day that was chosen.
    if (day_->currentData().toString() != chosen) {
        emit optionsChanged();
    }
}

void ImportForm::showQuestionsFor(const TableImport& import, const Instance& instance) {
    const Travel& travel = instance.travel;
    showFiles(import);
    showDays(import.tables.days);
    depot_->setPlaceholderText(instance.depotCount > 1 ? countOf(instance.depotCount, "depot")
                               : instance.depotCount > 0 && !instance.nodes.empty()
                                   ? qt(instance.nodes.front().label())
                               : import.addresses.empty() ? tr("Needed: an id, or lat, lon")
                                                          : tr("An id, a name or an address"));
    capacity_->setSuffix(instance.units.load.empty() ? "" : ' ' + qt(instance.units.load));
    count_->setSuffix(instance.depotCount > 1 ? tr(" per depot") : "");
    speed_->setSuffix(instance.units.distance == "km" ? tr(" km/h") : tr(" units an hour"));
    if (const std::array suggested{travel.detourFactor, 60 / travel.timePerDistance};
        std::exchange(suggested_, suggested) != suggested) {
        detourFactor_->setValue(loaded_.detourFactor.value_or(suggested[0]));
        speed_->setValue(loaded_.speed.value_or(suggested[1]));
    }
    form_->setRowVisible(capacityRow_, lacksCapacity(instance));
    form_->setRowVisible(count_, !import.tables.vehicles);
    roads_->showFor(instance.isGeographic(), !import.addresses.empty());
    // Roads take the place of the estimates, and addresses cannot do without roads.
    const bool hasRoads = !roads_->source().empty();
    const bool isEstimated = !hasRoads && import.addresses.empty();
    form_->setRowVisible(detourFactor_, isEstimated && !travel.distances);
    form_->setRowVisible(speed_, isEstimated && !travel.times);
    for (const AuxiliaryFile file : {Distances, Times}) {
        form_->setRowVisible(fileButtons_[file]->parentWidget(),
                             !hasRoads || import.tables.hasMatrix());
        // Showing a row shows all that is in it.
        removeButtons_[file]->setVisible(import.files.*fileOf(file) != nullptr);
    }
}

void ImportForm::load(const TableOptions& options, const Overrides& overrides) {
    const QSignalBlocker quiet(this);
    QStringList depots;
    std::ranges::transform(options.depots, std::back_inserter(depots), qt);
    if (options.depotAt) {
        depots << qt(formatNumber(options.depotAt->front(), 7) + ", " +
                     formatNumber(options.depotAt->back(), 7));
    }
    depot_->setText(depots.join("; "));
    loadedDepots_ = options;
    decimalMark_->setCurrentIndex(options.decimalMark ? 1 + static_cast<int>(*options.decimalMark)
                                                      : 0);
    formats_->load(options);
    if (!options.day.empty()) {
        day_->clear();
        day_->addItem(qt(options.day), qt(options.day));
    }
    anyLoad_->setChecked(overrides.capacity == unlimited);
    capacity_->setValue(overrides.capacity == unlimited ? 0 : overrides.capacity.value_or(0));
    const int count = overrides.vehicles.value_or(FleetSize()).perDepot;
    count_->setValue(count == unlimitedCount ? 0 : count);
    loaded_ = overrides;
    suggested_ = {};
}

void ImportForm::store(TableOptions& options) const {
    options.setDepot(depot_->text().toStdString());
    if (loadedDepots_) {
        options.depots = loadedDepots_->depots;
        options.depotAt = loadedDepots_->depotAt;
    }
    options.day = day_->currentData().toString().toStdString();
    formats_->store(options);
    const int mark = decimalMark_->currentIndex();
    options.decimalMark = mark > 0 ? std::optional(decimalMarkNames[mark - 1].value) : std::nullopt;
}

Overrides ImportForm::overrides() const {
    Overrides changes;
    if (!capacityRow_->isHidden()) {
        changes.capacity = anyLoad_->isChecked() ? unlimited : capacity_->value();
    }
    if (!count_->isHidden() && count_->value() > 0) {
        changes.vehicles = {count_->value(), false};
    }
    if (!detourFactor_->isHidden()) {
        changes.detourFactor = detourFactor_->value();
    }
    if (!speed_->isHidden()) {
        changes.speed = speed_->value();
    }
    return changes;
}

bool ImportForm::awaitsCapacity() const {
    return overrides().capacity == 0;
}

} // namespace paretour::ui
