#include "ui/editing/problem_table.h"

#include "solver/model/problem_edits.h"
#include "ui/widgets/plain_table.h"
#include "ui/widgets/sections.h"

#include <QAction>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

#include <set>

namespace paretour::ui {
namespace {

/// Adds a vehicle type that copies the last one, but has a new name and one vehicle.
Instance withAnotherType(const Instance& instance) {
    VehicleType type = instance.fleet.back();
    type.count = 1;
    for (int number = 1; std::ranges::count(instance.fleet, type.name, &VehicleType::name) > 0;
         ++number) {
        type.name = number == 1 ? "New type" : "New type " + std::to_string(number);
    }
    return withVehicleType(instance, instance.typeCount(), std::move(type));
}

} // namespace

ProblemTable::ProblemTable(Editor& editor, ProblemModel::Subject subject)
    : editor_(&editor),
      hasStops_(subject == ProblemModel::Subject::Stops),
      model_(editor, subject),
      table_(new PlainTable(hasStops_ ? "stopTable" : "vehicleTable", filtered_)),
      find_(new QLineEdit) {
    filtered_.setSourceModel(&model_);
    filtered_.setDynamicSortFilter(false);
    filtered_.setFilterKeyColumn(-1);
    filtered_.setFilterCaseSensitivity(Qt::CaseInsensitive);
    table_->setAccessibleName(hasStops_ ? tr("Stops") : tr("Vehicles"));
    table_->setSelectionBehavior(QAbstractItemView::SelectItems);
    table_->setShowGrid(true);
    find_->setPlaceholderText(tr("Find"));
    find_->setClearButtonEnabled(true);
    QToolButton* adding = toolButton(hasStops_ ? "addStop" : "addVehicle",
                                     hasStops_ ? tr("Add a stop") : tr("Add a type"));
    QToolButton* removing = toolButton(hasStops_ ? "removeStops" : "removeVehicle", tr("Remove"));
    QHBoxLayout* row = layOutPage(*this, table_);
    row->addWidget(find_, 1);
    row->addWidget(hintLabel(tr("Type into a cell.")), 1);
    row->addWidget(adding);
    row->addWidget(removing);

    connect(find_, &QLineEdit::textChanged, &filtered_,
            &QSortFilterProxyModel::setFilterFixedString);
    connect(adding, &QToolButton::clicked, this, &ProblemTable::add);
    connect(removing, &QToolButton::clicked, this, &ProblemTable::removeSelected);
    connect(&editor.document(), &Document::plansChanged, this, &LazyPage::invalidate);
    connect(&model_, &QAbstractItemModel::modelReset, table_, &PlainTable::fitColumns,
            Qt::QueuedConnection);
}

void ProblemTable::refresh() {
    if (editor_->document().isOpen()) {
        model_.reload();
    }
}

void ProblemTable::goTo(int row, Field field) {
    refresh();
    find_->clear();
    const QModelIndex cell = filtered_.mapFromSource(model_.index(row, model_.columnOf(field)));
    table_->setFocus();
    table_->setCurrentIndex(cell);
    table_->scrollTo(cell);
}

void ProblemTable::add() {
    const Document& document = editor_->document();
    if (hasStops_) {
        editor_->addStop(std::nullopt);
    } else if (editor_->changeProblem(tr("adding a vehicle type"), tr("Cannot add a type"),
                                      [&] { return withAnotherType(document.instance()); })) {
        goTo(document.instance().typeCount() - 1, Field::Name);
    }
}

void ProblemTable::removeSelected() {
    std::set<int> rows;
    for (const QModelIndex& cell : table_->selectionModel()->selectedIndexes()) {
        rows.insert(filtered_.mapToSource(cell).row());
    }
    if (rows.empty()) {
        emit editor_->statusMessage(tr("Select a cell in each row that is to go."));
    } else if (hasStops_) {
        editor_->removeStops({rows.begin(), rows.end()});
    } else {
        editor_->changeProblem(tr("removing vehicles"), tr("Cannot remove that"), [&] {
            Instance instance = editor_->document().instance();
            for (const int type : rows | std::views::reverse) {
                instance = withoutVehicleType(std::move(instance), type);
            }
            return instance;
        });
    }
}

} // namespace paretour::ui
