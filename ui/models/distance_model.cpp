#include "ui/models/distance_model.h"

#include "solver/distance/arrangement.h"
#include "ui/document/plan_text.h"
#include "ui/style/colours.h"
#include "ui/style/text.h"

#include <numeric>

namespace paretour::ui {

DistanceModel::DistanceModel(const Document& document, QObject* parent)
    : QAbstractTableModel(parent), document_(&document) {
    connect(&document, &Document::selectionChanged, this, &DistanceModel::follow);
    connect(&document.viewpoint(), &Viewpoint::ruleChanged, this,
            [this] { document_->viewpoint().rule().matching == matching_ ? reweigh() : follow(); });
}

int DistanceModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(plans_.size());
}

int DistanceModel::columnCount(const QModelIndex& parent) const {
    return rowCount(parent);
}

QVariant DistanceModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    if (role == Qt::TextAlignmentRole) {
        return static_cast<int>(Qt::AlignCenter);
    }
    if (terms_.empty()) {
        return role == Qt::DisplayRole ? QVariant("…") : QVariant();
    }
    const int row = order_[index.row()];
    const int column = order_[index.column()];
    const DistanceTerms& terms = terms_[row][column];
    const double distance = terms.weighted(document_->viewpoint().rule().weights);
    const auto figure = [](double value) { return QString::number(value, 'f', 2); };
    switch (role) {
    case Qt::DisplayRole: return figure(distance);
    case Qt::BackgroundRole: return heatColour(distance);
    case Qt::ForegroundRole: return textColourOn(heatColour(distance));
    case Qt::ToolTipRole:
        return row == column
                   ? QString()
                   : plainTooltip({tr("%1 and %2 differ by %3")
                                       .arg(letterOf(plans_[row].slot),
                                            letterOf(plans_[column].slot), figure(distance)),
                                   tr("Which stops ride together: %1").arg(figure(terms.stops)),
                                   tr("The legs driven: %1").arg(figure(terms.arcs)),
                                   tr("Stops that change vehicle: %1").arg(figure(terms.tours)),
                                   tr("Click to see the differences.")});
    default: return {};
    }
}

QVariant DistanceModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const {
    if (section < 0 || section >= rowCount()) {
        return {};
    }
    const Selected& selected = plans_[order_[section]];
    const ProjectPlan* const plan = document_->entryOf(selected.plan);
    switch (role) {
    case Qt::DisplayRole: return plan != nullptr ? nameOf(*plan) : QString();
    case Qt::ToolTipRole: return plan != nullptr ? planTooltip(*document_, *plan) : QString();
    case slotRole: return selected.slot;
    default: return {};
    }
}

void DistanceModel::follow() {
    const auto selected = document_->selection() | std::views::take(mostPlans);
    const Matching matching = document_->viewpoint().rule().matching;
    if (std::ranges::equal(selected, plans_) && matching == matching_) {
        return;
    }
    beginResetModel();
    plans_.assign(selected.begin(), selected.end());
    matching_ = matching;
    terms_.clear();
    order_.resize(plans_.size());
    std::iota(order_.begin(), order_.end(), 0);
    endResetModel();
    worker_.abandon();
    if (plans_.size() < 2) {
        return;
    }
    worker_.start([this, shared = document_->viewpoint().distance(), chosen = plans_,
                   matching](const std::stop_token& stop, const Worker::Deliver& deliver) {
        std::vector<const Plan*> plans;
        plans.reserve(chosen.size());
        for (const Selected& one : chosen) {
            plans.push_back(&one.plan->plan);
        }
        if (const PlanDistance* distance = shared->get(stop)) {
            deliver([this, terms = distance->matrix(plans, matching, stop)] {
                terms_ = terms;
                reweigh();
            });
        }
    });
}

void DistanceModel::reweigh() {
    if (terms_.empty()) {
        return;
    }
    const int last = rowCount() - 1;
    order_ = similarTogether(weighted(terms_, document_->viewpoint().rule().weights));
    emit dataChanged(index(0, 0), index(last, last));
    emit headerDataChanged(Qt::Horizontal, 0, last);
    emit headerDataChanged(Qt::Vertical, 0, last);
}

} // namespace paretour::ui
