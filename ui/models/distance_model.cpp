#include "ui/models/distance_model.h"

#include "solver/layout/arrangement.h"
#include "ui/document/plan_text.h"
#include "ui/style/colours.h"
#include "ui/style/text.h"

#include <numeric>

namespace paretour::ui {

DistanceModel::DistanceModel(const Document& document, QObject* parent)
    : TableModel(parent), document_(&document) {
    connect(&document, &Document::selectionChanged, this, &DistanceModel::reload);
    connect(&document.viewState(), &ViewState::distanceRuleChanged, this, [this] {
        document_->viewState().distanceRule().matching == matching_ ? applyWeights() : reload();
    });
}

QVariant DistanceModel::cellAt(const QModelIndex& index, int role) const {
    if (role == Qt::TextAlignmentRole) {
        return static_cast<int>(Qt::AlignCenter);
    }
    if (terms_.empty()) {
        return role == Qt::DisplayRole ? QVariant("…") : QVariant();
    }
    const int row = order_[index.row()];
    const int column = order_[index.column()];
    const DistanceTerms& terms = terms_[row][column];
    const double distance = terms.weighted(document_->viewState().distanceRule().weights);
    const auto figure = [](double value) { return QString::number(value, 'f', 2); };
    switch (role) {
    case Qt::DisplayRole: return figure(distance);
    case Qt::BackgroundRole: return heatColour(distance);
    case Qt::ForegroundRole: return textColourOn(heatColour(distance));
    case Qt::ToolTipRole:
        return row == column
                   ? QString()
                   : plainTooltip({tr("%1 and %2 differ by %3")
                                       .arg(letterOf(plans_[row].letterIndex),
                                            letterOf(plans_[column].letterIndex), figure(distance)),
                                   tr("Which stops ride together: %1").arg(figure(terms.stops)),
                                   tr("The legs driven: %1").arg(figure(terms.arcs)),
                                   tr("Stops that change vehicle: %1").arg(figure(terms.tours)),
                                   tr("Click to see the differences.")});
    default: return {};
    }
}

QVariant DistanceModel::rowTitle(int row, int role) const {
    const SelectedPlan& selected = plans_[order_[row]];
    const ProjectPlan* const plan = document_->entryOf(selected.plan);
    switch (role) {
    case Qt::DisplayRole: return plan != nullptr ? nameOf(*plan) : QString();
    case Qt::ToolTipRole: return plan != nullptr ? planTooltip(*document_, *plan) : QString();
    case letterIndexRole: return selected.letterIndex;
    default: return {};
    }
}

void DistanceModel::reload() {
    const auto selected = document_->selection() | std::views::take(mostPlans);
    const Matching matching = document_->viewState().distanceRule().matching;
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
    worker_.start([this, shared = document_->viewState().planDistance(), chosen = plans_,
                   matching](const std::stop_token& stop, const Worker::Deliver& deliver) {
        std::vector<const Plan*> plans;
        plans.reserve(chosen.size());
        for (const SelectedPlan& one : chosen) {
            plans.push_back(&one.plan->plan);
        }
        if (const PlanDistance* distance = shared->get(stop)) {
            deliver([this, terms = distance->matrix(plans, matching, stop)] {
                terms_ = terms;
                applyWeights();
            });
        }
    });
}

void DistanceModel::applyWeights() {
    if (terms_.empty()) {
        return;
    }

    order_ = similarTogether(weighted(terms_, document_->viewState().distanceRule().weights));
    emitDataChanged();
    emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
}

} // namespace paretour::ui
