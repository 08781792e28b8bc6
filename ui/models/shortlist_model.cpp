#include "ui/models/shortlist_model.h"

#include "solver/distance/plan_difference.h"
#include "solver/model/wording.h"
#include "ui/document/plan_text.h"
#include "ui/style/drawing.h"
#include "ui/style/text.h"

#include <QIcon>

namespace paretour::ui {

ShortlistModel::ShortlistModel(Document& document, QObject* parent)
    : QAbstractTableModel(parent), document_(&document) {}

void ShortlistModel::reload() {
    const Project& project = document_->project();
    std::vector<ProjectPlan> plans;
    plans.reserve(project.shortlist.size());
    for (const std::string& id : project.shortlist) {
        plans.push_back(*project.find(id));
    }
    // A reset would close an editor, and lose the keyboard's place.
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
                                              document_->viewpoint().rule().matching)
                                 .size());
    }
    if (!sameShape) {
        endResetModel();
    } else if (!plans_.empty()) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    }
}

int ShortlistModel::reference() const {
    const auto found = std::ranges::find(plans_, reference_, &ProjectPlan::shared);
    return found == plans_.end() ? 0 : static_cast<int>(found - plans_.begin());
}

void ShortlistModel::setReference(int column) {
    reference_ = plans_[column].shared;
    reload();
}

int ShortlistModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() || plans_.empty()
               ? 0
               : FirstFigure + static_cast<int>(objectives_.size()) + 1;
}

int ShortlistModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(plans_.size());
}

QVariant ShortlistModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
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
    case Qt::TextAlignmentRole:
        return static_cast<int>((row >= FirstFigure ? Qt::AlignRight : Qt::AlignLeft) |
                                Qt::AlignVCenter);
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

QVariant ShortlistModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (section < 0 || section >= (orientation == Qt::Horizontal ? columnCount() : rowCount())) {
        return {};
    }
    if (orientation == Qt::Horizontal) {
        const ProjectPlan& plan = plans_[section];
        const std::optional<int> slot = document_->slotOf(plan.shared);
        return role == Qt::DisplayRole              ? QVariant(qt(plan.id))
               : role == Qt::DecorationRole && slot ? QVariant(badgeIcon(slot))
                                                    : QVariant();
    }
    if (role == Qt::ToolTipRole && section == Pinned) {
        return tr("Suggested alternatives keep pinned plans, and differ from them");
    }
    if (role != Qt::DisplayRole) {
        return {};
    }
    if (section < FirstFigure) {
        return std::array{tr("Name"), tr("Note"), tr("Pinned")}[section];
    }
    return section == rowCount() - 1
               ? tr("Stops that\nchange vehicle")
               : qt(figureTitleOf(*instance_, objectives_[section - FirstFigure]));
}

Qt::ItemFlags ShortlistModel::flags(const QModelIndex& index) const {
    const Qt::ItemFlags basic = QAbstractTableModel::flags(index);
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
