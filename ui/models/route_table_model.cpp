#include "ui/models/route_table_model.h"

#include "solver/model/objective_text.h"
#include "solver/text/quantities.h"
#include "ui/maps/map_text.h"
#include "ui/style/colours.h"
#include "ui/style/text.h"

#include <QApplication>
#include <fmt/format.h>

namespace paretour::ui {
namespace {

constexpr std::array titles{"Route", "Workload", "Stops", "Length", "Load", "Duration", "Waiting"};

} // namespace

RouteTableModel::RouteTableModel(const Document& document, QObject* parent)
    : TableModel(parent), document_(&document) {
    connect(&document.viewState(), &ViewState::highlightChanged, this,
            [this] { emitDataChanged({Qt::BackgroundRole}); });
}

void RouteTableModel::setPlan(const SharedPlan& plan) {
    beginResetModel();
    instance_ = document_->project().instance;
    plan_ = plan;
    schedules_.clear();
    largest_ = 0;
    if (plan) {
        labels_ = document_->viewState().routeLabelsOf(plan);
        std::vector<double> lengths;
        lengths.reserve(plan->plan.routes.size());
        for (const Route& route : plan->plan.routes) {
            lengths.push_back(schedules_.emplace_back(scheduleOf(*instance_, route)).length);
        }
        lengthDecimals_ = decimalsFor(Objective::Cost, lengths);
        for (const SelectedPlan& selected : document_->selection()) {
            largest_ = std::max(largest_, selected.plan->evaluation[Objective::Longest]);
        }
    }
    columns_ = static_cast<int>(titles.size()) - (instance_ && instance_->hasStopWindows() ? 0 : 1);
    endResetModel();
}

QVariant RouteTableModel::cellAt(const QModelIndex& index, int role) const {
    const int row = index.row();
    const QPalette palette = QApplication::palette();
    switch (role) {
    case Qt::DisplayRole: return textAt(row, index.column());
    case Qt::ToolTipRole: return mapTooltip(*instance_, &plan_->plan, std::nullopt, row);
    case Qt::DecorationRole:
        return index.column() == 0 ? routeColour(labels_[row], palette) : QVariant();
    case Qt::BackgroundRole:
        return document_->viewState().highlightedLabel() == labels_[row] ? highlightTint(palette)
                                                                         : QVariant();
    case Qt::TextAlignmentRole: return alignment(index.column() == 0);
    case shareRole:
        return largest_ > 0
                   ? workloadOf(*instance_, plan_->plan.routes[row], schedules_[row]) / largest_
                   : 0;
    default: return {};
    }
}

QVariant RouteTableModel::columnTitle(int column, int role) const {
    if (role != Qt::DisplayRole) {
        return {};
    }
    return column == workloadColumn
               ? tr("Workload (%1)").arg(qt(nameIn(workloadNames, instance_->workload)))
               : tr(titles[column]);
}

QString RouteTableModel::textAt(int row, int column) const {
    const Route& route = plan_->plan.routes[row];
    const Schedule& schedule = schedules_[row];
    const std::string vehicle =
        instance_->typeCount() > 1 ? "  " + instance_->fleet[route.type].name : "";
    const std::string length =
        fmt::format("{:.{}f} {}", schedule.length, lengthDecimals_, instance_->units.distance);
    const std::array<std::string, titles.size()> texts{
        std::to_string(row + 1) + vehicle,
        "",
        std::to_string(route.stops.size()),
        length,
        formatLoad(instance_->units, schedule.load),
        formatTime(instance_->units, schedule.duration()),
        formatTime(instance_->units, schedule.waiting)};
    return qt(texts[column]).trimmed();
}

} // namespace paretour::ui
