#include "ui/models/distance_model.h"

#include "ui/style/colours.h"
#include "ui/style/text.h"

#include <QIcon>

namespace paretour::ui {

DistanceModel::DistanceModel(const Document& document, QObject* parent)
    : QAbstractTableModel(parent), document_(&document) {
    connect(&document, &Document::selectionChanged, this, &DistanceModel::follow);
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
    const DistanceTerms& terms = terms_[index.row()][index.column()];
    const auto figure = [](double value) { return QString::number(value, 'f', 2); };
    switch (role) {
    case Qt::DisplayRole: return figure(terms.weighted());
    case Qt::BackgroundRole: return heatColour(terms.weighted());
    case Qt::ForegroundRole: return textColourOn(heatColour(terms.weighted()));
    case Qt::ToolTipRole:
        return plainTooltip(
            {tr("%1 and %2 differ by %3")
                 .arg(letterOf(plans_[index.row()].slot), letterOf(plans_[index.column()].slot),
                      figure(terms.weighted())),
             tr("Which stops ride together: %1").arg(figure(terms.stops)),
             tr("The legs driven: %1").arg(figure(terms.arcs)),
             tr("Stops that change vehicle: %1").arg(figure(terms.tours))});
    default: return {};
    }
}

QVariant DistanceModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const {
    if (section < 0 || section >= rowCount()) {
        return {};
    }
    switch (role) {
    case Qt::AccessibleTextRole: return letterOf(plans_[section].slot);
    case Qt::UserRole: return plans_[section].slot;
    default: return {};
    }
}

void DistanceModel::follow() {
    const auto selected = document_->selection() | std::views::take(mostPlans);
    beginResetModel();
    plans_.assign(selected.begin(), selected.end());
    terms_.clear();
    endResetModel();
    worker_.abandon();
    if (plans_.size() < 2) {
        return;
    }
    if (!measure_ || measure_->instance != document_->project().instance) {
        measure_ = std::make_shared<Measure>(Measure{document_->project().instance, {}});
    }
    worker_.start([this, measure = measure_, chosen = plans_](const std::stop_token& stop,
                                                              const Worker::Deliver& deliver) {
        if (stop.stop_requested()) {
            return;
        }
        if (!measure->distance) {
            measure->distance.emplace(*measure->instance);
        }
        std::vector<const Plan*> plans;
        plans.reserve(chosen.size());
        for (const Selected& one : chosen) {
            plans.push_back(&one.plan->plan);
        }
        deliver([this, terms = measure->distance->matrix(plans, Matching::Best, stop)] {
            terms_ = terms;
            emit dataChanged(index(0, 0), index(rowCount() - 1, rowCount() - 1));
        });
    });
}

} // namespace paretour::ui
