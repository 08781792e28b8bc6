#include "ui/editing/route_list_model.h"

#include "solver/model/descriptions.h"
#include "solver/model/locks.h"
#include "solver/model/objective_text.h"
#include "solver/text/numbers.h"
#include "ui/maps/map_text.h"
#include "ui/style/drawing.h"
#include "ui/style/text.h"

#include <QApplication>

namespace paretour::ui {

void RouteListModel::setPlan(const SharedPlan& plan) {
    beginResetModel();
    instance_ = document_->project().instance;
    plan_ = plan;
    rows_.clear();
    columns_ = 0;
    if (plan) {
        const std::vector<int>& labels = document_->viewState().routeLabelsOf(plan);
        for (int index = 0; index < plan->plan.routeCount(); ++index) {
            if (const Route& route = plan->plan.routes[index]; !route.stops.empty()) {
                rows_.push_back({{index, route.type}, route.stops, labels[index]});
            }
        }
        for (const Destination& spare : spareVehicles(*instance_, plan->plan)) {
            rows_.push_back({spare, {}});
        }
        RouteRow& leftOut = rows_.emplace_back();
        for (const Violation& violation : plan->evaluation.violations) {
            if (violation.kind == ViolationKind::MissingStop) {
                leftOut.stops.push_back(*violation.node);
            }
        }
        for (int row = 0; row < rowCount(); ++row) {
            columns_ = std::max(columns_, stopsIn(row) + 1);
        }
    }
    endResetModel();
}

std::optional<int> RouteListModel::stopAt(const QModelIndex& index) const {
    return index.isValid() && index.column() < stopsIn(index.row())
               ? std::optional(rows_[index.row()].stops[index.column()])
               : std::nullopt;
}

std::optional<int> RouteListModel::routeAt(int row) const {
    return row >= 0 && row < rowCount() && stopsIn(row) > 0 ? rows_[row].end.route : std::nullopt;
}

QModelIndex RouteListModel::indexOf(int stop) const {
    for (int row = 0; row < rowCount(); ++row) {
        const std::vector<int>& stops = rows_[row].stops;
        if (const auto found = std::ranges::find(stops, stop); found != stops.end()) {
            return index(row, static_cast<int>(found - stops.begin()));
        }
    }
    return {};
}

Destination RouteListModel::destinationAt(int row, int column) const {
    Destination destination = rows_[row].end;
    destination.before = destination.route ? stopAt(index(row, column)) : std::nullopt;
    return destination;
}

QVariant RouteListModel::cellAt(const QModelIndex& index, int role) const {
    const std::optional<int> stop = stopAt(index);
    if (!stop) {
        return {};
    }
    const QPalette palette = QApplication::palette();
    const std::optional<int> route = routeAt(index.row());
    switch (role) {
    case Qt::DisplayRole: return shortNameOf(instance_->nodes[*stop]);
    case Qt::ToolTipRole: return mapTooltip(*instance_, &plan_->plan, stop, route);
    case Qt::DecorationRole:
        return lockOn(*instance_, *stop) != nullptr ? lockIcon(palette) : QVariant();
    case Qt::BackgroundRole:
        return route ? mix(palette.base().color(), routeColour(rows_[index.row()].label, palette),
                           0.2)
                     : QVariant();
    case Qt::ForegroundRole:
        return std::ranges::count(plan_->evaluation.violations, stop, &Violation::node) > 0
                   ? faultColour(palette)
                   : QVariant();
    default: return {};
    }
}

QString RouteListModel::titleOf(int row) const {
    const Destination& end = rows_[row].end;
    if (!end.route) {
        return tr("Not served");
    }
    const VehicleType& type = instance_->fleet[end.type];
    if (stopsIn(row) == 0) {
        return tr("Spare %1").arg(qt(type.name));
    }
    const QString name = capitalised(qt(vehicleName(type.name, *end.route)));
    const double load = scheduleOf(*instance_, plan_->plan.routes[*end.route]).load;
    return type.capacity == unlimited
               ? name
               : QString("%1  %2/%3")
                     .arg(name, qt(formatNumber(load)), qt(formatNumber(type.capacity)));
}

QVariant RouteListModel::rowTitle(int row, int role) const {
    const std::optional<int> route = routeAt(row);
    const bool breaks =
        route && std::ranges::count(plan_->evaluation.violations, route, &Violation::route) > 0;
    switch (role) {
    case Qt::DisplayRole: return titleOf(row) + (breaks ? " ⚠" : "");
    case Qt::ToolTipRole:
        return route ? mapTooltip(*instance_, &plan_->plan, std::nullopt, route) : QVariant();
    case Qt::ForegroundRole: return breaks ? faultColour(QApplication::palette()) : QVariant();
    default: return {};
    }
}

} // namespace paretour::ui
