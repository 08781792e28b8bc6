#include "ui/models/shortlist_model.h"

#include "solver/model/objective_text.h"
#include "solver/similarity/plan_difference.h"
#include "ui/document/plan_text.h"
#include "ui/style/drawing.h"
#include "ui/style/text.h"

#include <QIcon>

namespace paretour::ui {

ShortlistModel::ShortlistModel(Document& document, QObject* parent)
    : TableModel(parent), document_(&document) {}

void ShortlistModel::reload() {
    const Project& project = document_->project();
    std::vector<ProjectPlan> plans = document_->shortlistedPlans();
    // A reset is avoided where possible, because it would close an editor and lose the current
    // cell.
    const bool sameShape =
        std::ranges::equal(plans, plans_, {}, &ProjectPlan::shared, &ProjectPlan::shared) &&
        objectives_ == project.shownObjectives();
    if (!sameShape) {
        beginResetModel();
    }
    instance_ = project.instance;
    plans_ = std::move(plans);
    objectives_ = project.shownObjectives();
    transfers_.clear();
    for (const ProjectPlan& plan : plans_) {
        transfers_.push_back(transfersBetween(*instance_, plans_[reference()].plan(), plan.plan(),
                                              document_->viewState().distanceRule().matching)
                                 .size());
    }
    sameShape ? emitDataChanged() : endResetModel();
}

int ShortlistModel::reference() const {
    const auto found = std::ranges::find(plans_, reference_, &ProjectPlan::shared);
    return found == plans_.end() ? 0 : static_cast<int>(found - plans_.begin());
}

void ShortlistModel::setReference(int column) {
    reference_ = plans_[column].shared;
    reload();
}

QVariant ShortlistModel::cellAt(const QModelIndex& index, int role) const {
    const ProjectPlan& plan = plans_[index.column()];
    const int row = index.row();
    if (row == Pinned) {
        return role == Qt::CheckStateRole ? QVariant(plan.pinned ? Qt::Checked : Qt::Unchecked)
                                          : QVariant();
    }
    const QString text = row == Name   ? qt(plan.name)
                         : row == Note ? qt(plan.note)
                                       : figureAt(row, index.column());
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole: return text;
    case Qt::ToolTipRole:
        return row >= FirstFigure ? QString()
               : text.isEmpty()   ? tr("Click and type")
                                  : plainTooltip({nameOf(plan), qt(plan.note)});
    case Qt::TextAlignmentRole: return alignment(row < FirstFigure);
    default: return {};
    }
}

QString ShortlistModel::figureAt(int row, int column) const {
    const bool isReference = column == reference();
    if (row == rowCount() - 1) {
        return isReference ? "–" : QString::number(transfers_[column]);
    }
    const Objective objective = objectives_[row - FirstFigure];
    std::vector<double> values;
    values.reserve(plans_.size());
    for (const ProjectPlan& plan : plans_) {
        values.push_back(plan.evaluation()[objective]);
    }
    return qt(formatFigure(*instance_, objective, values[column], decimalsFor(objective, values))) +
           '\n' +
           (isReference ? tr("reference")
                        : qt(formatChange(objective, values[column], values[reference()])));
}

QVariant ShortlistModel::columnTitle(int column, int role) const {
    const ProjectPlan& plan = plans_[column];
    const std::optional<int> letterIndex = document_->letterIndexOf(plan.shared);
    return role == Qt::DisplayRole                     ? QVariant(qt(plan.id))
           : role == Qt::DecorationRole && letterIndex ? QVariant(badgeIcon(letterIndex))
                                                       : QVariant();
}

QVariant ShortlistModel::rowTitle(int row, int role) const {
    if (role == Qt::ToolTipRole && row == Pinned) {
        return tr("Suggested alternatives keep pinned plans, and differ from them");
    }
    if (role != Qt::DisplayRole) {
        return {};
    }
    if (row < FirstFigure) {
        return std::array{tr("Name"), tr("Note"), tr("Pinned")}[row];
    }
    return row == rowCount() - 1 ? tr("Stops that\nchange vehicle")
                                 : qt(figureTitleOf(*instance_, objectives_[row - FirstFigure]));
}

Qt::ItemFlags ShortlistModel::flags(const QModelIndex& index) const {
    const Qt::ItemFlags basic = TableModel::flags(index);
    if (!index.isValid() || index.row() >= FirstFigure || document_->isRunning()) {
        return basic;
    }
    return basic | (index.row() == Pinned ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
}

bool ShortlistModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid() || index.row() >= FirstFigure || document_->isRunning() ||
        role != (index.row() == Pinned ? Qt::CheckStateRole : Qt::EditRole) ||
        value == data(index, role)) {
        return false;
    }
    Project project = document_->project();
    const auto plan =
        std::ranges::find(project.plans, plans_[index.column()].shared, &ProjectPlan::shared);
    if (plan == project.plans.end()) {
        return false;
    }
    if (index.row() == Pinned) {
        plan->pinned = value.toInt() == Qt::Checked;
    } else {
        (index.row() == Name ? plan->name : plan->note) = value.toString().toStdString();
    }
    document_->change(tr("editing the shortlist"), std::move(project));
    return true;
}

} // namespace paretour::ui
