#include "ui/panels/problem_panel.h"

#include "solver/model/descriptions.h"
#include "solver/model/locks.h"
#include "solver/project/road_travel.h"
#include "solver/rules/feasibility.h"
#include "ui/style/text.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/sections.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QToolButton>

namespace paretour::ui {
namespace {

/// Creates a box in which 0 means that the problem's own value stays.
QDoubleSpinBox* limitBox(const QString& objectName) {
    auto* box = new NumberBox(objectName, 0, 1e9, 2);
    box->setSpecialValueText(QObject::tr("As given"));
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    return box;
}

std::optional<double> limitIn(const QDoubleSpinBox& box) {
    return box.value() > 0 ? std::optional(box.value()) : std::nullopt;
}

} // namespace

ProblemPanel::ProblemPanel(QAction* useRoads)
    : form_(formIn(*this)),
      name_(headingLabel({})),
      summary_(hintLabel()),
      useRoads_(toolButton("useRoadsButton", {})),
      fleet_(narrowCombo("fleet")),
      count_(new QSpinBox),
      open_(new QCheckBox(tr("Open ro&utes: no way back"))),
      workload_(narrowCombo("workload")),
      rounding_(narrowCombo("rounding")),
      capacity_(limitBox("capacity")),
      maxDuration_(limitBox("maxDuration")),
      detourFactor_(limitBox("detourFactor")),
      speed_(limitBox("speed")) {
    detourFactor_->setSingleStep(0.05);
    detourFactor_->setToolTip(tr("How much longer roads are than straight lines, such as 1.3"));
    summary_->setObjectName("problemSummary");
    name_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    fleet_->addItems({tr("As given"), tr("At most…"), tr("As few as possible"), tr("Any number")});
    count_->setObjectName("vehicleCount");
    count_->setRange(1, maxStops);
    open_->setObjectName("openRoutes");
    open_->setToolTip(tr("Each route ends at its last stop"));
    workload_->addItems({tr("Length"), tr("Duration"), tr("Load"), tr("Number of stops")});
    workload_->setToolTip(tr("What “longest route” and the other balance objectives measure"));
    rounding_->addItems(
        {tr("Whole numbers"), tr("Cut to 1 decimal"), tr("None"), tr("Up"), tr("Down")});

    form_->addRow(name_);
    form_->addRow(summary_);
    useRoads_->setDefaultAction(useRoads);
    form_->addRow(useRoads_);
    form_->addRow(tr("Vehi&cles"), fleet_);
    form_->addRow(" ", count_);
    form_->addRow(open_);
    QFormLayout* more = addCollapsibleSection(*form_, tr("More about the problem"));
    more->addRow(tr("Balance by"), workload_);
    more->addRow(tr("Capacity"), capacity_);
    more->addRow(tr("Max. duration"), maxDuration_);
    more->addRow(tr("Detour factor"), detourFactor_);
    more->addRow(tr("Speed"), speed_);
    more->addRow(tr("Rounding"), rounding_);

    form_->setRowVisible(count_, false);
    connect(fleet_, &QComboBox::currentIndexChanged, this,
            [this](int choice) { form_->setRowVisible(count_, choice == AtMost); });
}

void ProblemPanel::reset(const Instance& instance) {
    fleet_->setCurrentIndex(AsInFile);
    const int needed = std::min(vehicleLowerBound(instance), instance.stopCount());
    count_->setValue((needed + instance.depotCount - 1) / instance.depotCount);
    count_->setSuffix(instance.depotCount > 1 ? tr(" per depot") : QString());

    const bool allOpen = std::ranges::all_of(instance.fleet, &VehicleType::open);
    const bool mixed = instance.hasOpenRoutes() && !allOpen;
    open_->setCheckState(mixed ? Qt::PartiallyChecked : allOpen ? Qt::Checked : Qt::Unchecked);
    open_->setTristate(mixed);

    workload_->setCurrentIndex(static_cast<int>(instance.workload));
    rounding_->setCurrentIndex(static_cast<int>(instance.travel.rounding));
    capacity_->setValue(0);
    detourFactor_->setValue(0);
    speed_->setValue(0);
    speed_->setSuffix(instance.units.distance == "km" ? tr(" km/h") : QString());
    maxDuration_->setValue(0);
    maxDuration_->setSuffix(instance.units.clockTimes ? tr(" min") : QString());
}

void ProblemPanel::summarise(const Instance& instance) {
    name_->setText(qt(instance.name));
    QString stops = countOf(instance.stopCount(), "stop");
    stops += instance.hasStopWindows() ? tr(" with time windows") : "";
    stops += instance.depotCount > 1 ? ", " + countOf(instance.depotCount, "depot") : "";

    QStringList types{tr("Fleet")};
    for (const VehicleType& type : instance.fleet | std::views::take(20)) {
        types << qt(type.name) + ": " + qt(describe(instance, type));
    }
    const int limit = instance.vehicleLimit();
    QString fleet = qt(describe(instance, instance.fleet.front()));
    if (instance.typeCount() > 1) {
        fleet = tr("%1 in %2")
                    .arg(limit == unlimitedCount ? tr("any number of vehicles")
                                                 : countOf(limit, "vehicle"),
                         countOf(instance.fleet.size(), "type"));
    }
    for (const Lock& lock : instance.locks | std::views::take(20)) {
        types << tr("Locked: %1").arg(qt(describe(instance, lock)));
    }
    fleet += instance.locks.empty() ? "" : tr(", %1 with locks").arg(instance.locks.size());
    fleet += instance.fewestVehiclesFirst ? tr(", the fewest first") : "";
    summary_->setText(
        tr("%1\nFleet: %2\nDistances: %3").arg(stops, fleet, qt(describeTravel(instance))));
    summary_->setToolTip(plainTooltip(types));
    const Travel& travel = instance.travel;
    form_->setRowVisible(useRoads_,
                         couldUseRoads(instance) || (travel.roads && travel.partlyEstimated));
    rounding_->setEnabled(!travel.distances);
    detourFactor_->setEnabled(!travel.distances);
    speed_->setEnabled(!travel.times);
}

Overrides ProblemPanel::overrides() const {
    Overrides changes;
    if (const int choice = fleet_->currentIndex(); choice != AsInFile) {
        changes.vehicles = {choice == AtMost ? count_->value() : unlimitedCount, choice == Fewest};
    }
    if (open_->checkState() != Qt::PartiallyChecked) {
        changes.open = open_->isChecked();
    }
    changes.workload = workloadNames[workload_->currentIndex()].value;
    changes.rounding = roundingNames[rounding_->currentIndex()].value;
    changes.capacity = limitIn(*capacity_);
    changes.maxDuration = limitIn(*maxDuration_);
    changes.detourFactor = limitIn(*detourFactor_);
    changes.speed = limitIn(*speed_);
    return changes;
}

} // namespace paretour::ui
