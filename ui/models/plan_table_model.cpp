#include "ui/models/plan_table_model.h"

#include "solver/model/objective_text.h"
#include "ui/document/plan_text.h"
#include "ui/style/drawing.h"
#include "ui/style/text.h"

#include <QApplication>

namespace paretour::ui {
namespace {

/// Breaks the title at the space nearest its middle, so that a column is little wider than its
/// numbers.
QString onTwoLines(QString title) {
    const qsizetype middle = title.size() / 2;
    const qsizetype before = title.lastIndexOf(' ', middle);
    const qsizetype after = title.indexOf(' ', middle);
    const qsizetype space =
        after < 0 || (before >= 0 && middle - before <= after - middle) ? before : after;
    return space < 0 ? title : title.replace(space, 1, '\n');
}

/// Returns the remark that follows a plan's id. It is short, to leave room for the numbers.
QString remarkOn(const ProjectPlan& plan) {
    const QString remark = !plan.evaluation().keepsLimits() ? faultOf(plan.evaluation())
                           : plan.shared->origin == Origin::EarlierProblem
                               ? PlanTableModel::tr("earlier")
                           : plan.isUnderThreshold ? PlanTableModel::tr("good")
                                                   : originOf(plan);
    return remark.isEmpty() ? remark : ' ' + remark;
}

} // namespace

PlanTableModel::PlanTableModel(const Document& document, QObject* parent)
    : TableModel(parent), document_(&document) {
    connect(&document, &Document::plansChanged, this, &PlanTableModel::reload);
    connect(&document.viewState(), &ViewState::planStatusChanged, this,
            [this] { emitDataChanged({Qt::DisplayRole, Qt::ForegroundRole}); });
    connect(&document, &Document::selectionChanged, this,
            [this] { emitDataChanged({Qt::DecorationRole}); });
}

QVariant PlanTableModel::cellAt(const QModelIndex& index, int role) const {
    const ProjectPlan& plan = project_.plans[index.row()];
    if (role == Qt::ToolTipRole) {
        return document_->entryOf(plan.shared) != nullptr ? planTooltip(*document_, plan)
                                                          : QString();
    }
    if (role == Qt::ForegroundRole && !document_->viewState().isGoodEnough(plan)) {
        return foregroundShade(QApplication::palette(), 0.4);
    }
    if (index.column() == 0) {
        return planCell(index.row(), role);
    }
    const Column& column = columns_[index.column() - 1];
    const double value = plan.evaluation()[column.objective];
    switch (role) {
    case sortRole: return value;
    case Qt::TextAlignmentRole: return alignment(false);
    case Qt::DisplayRole: {
        const double first = project_.plans[reference_].evaluation()[column.objective];
        if (column.change) {
            return index.row() == reference_ ? QString()
                                             : qt(formatChange(column.objective, value, first));
        }
        return qt(formatFigure(*project_.instance, column.objective, value, column.decimals));
    }
    default: return {};
    }
}

QVariant PlanTableModel::planCell(int row, int role) const {
    const ProjectPlan& plan = project_.plans[row];
    switch (role) {
    case sortRole: return row;
    case Qt::DecorationRole: return badgeIcon(document_->letterIndexOf(plan.shared));
    case Qt::DisplayRole:
        return qt(plan.id) +
               (project_.runs.size() > 1 && !plan.run.empty() ? " · " + qt(plan.run) : "") +
               (plan.shared == document_->viewState().weightedBest() ? " ★" : "") +
               (plan.onFront ? "" : " ○") + (project_.lighterThan(plan) != nullptr ? " ⚑" : "") +
               remarkOn(plan);
    default: return {};
    }
}

QVariant PlanTableModel::columnTitle(int column, int role) const {
    if (column == 0) {
        const QString key =
            tr("★ best for your weights\n○ not on the front\n⚑ no route is lighter than in another "
               "plan, so it is fairer only by adding work\nGrey: not good enough");
        return role == Qt::DisplayRole ? tr("Plan") : role == Qt::ToolTipRole ? key : QVariant();
    }
    const Column& shown = columns_[column - 1];
    const QString first = project_.plans.empty() ? "P1" : qt(project_.plans[reference_].id);
    switch (role) {
    case Qt::DisplayRole:
        return shown.change ? tr("vs %1").arg(first)
                            : onTwoLines(qt(figureTitleOf(*project_.instance, shown.objective)));
    case Qt::ToolTipRole: return qt(infoOf(shown.objective).help);
    default: return {};
    }
}

void PlanTableModel::reload() {
    const Project& project = document_->project();
    const std::vector<Objective> objectives = project.objectives();
    std::vector<Column> columns;
    for (const Objective objective : project.shownObjectives()) {
        columns.push_back({objective, false, decimalsFor(objective, project.valuesOf(objective))});
        // With more than two objectives, there is no room for the columns of changes.
        if (objectives.size() == 2 && objective != Objective::Vehicles &&
            objective != Objective::Change) {
            columns.push_back({objective, true, 0});
        }
    }
    const auto rows = static_cast<int>(project.plans.size());
    const int reference =
        rows == 0 ? 0 : static_cast<int>(&project.reference() - project.plans.data());
    if (project.instance != project_.instance || objectives != project_.objectives()) {
        beginResetModel();
        project_ = project;
        columns_ = columns;
        reference_ = reference;
        rows_ = rows;
        endResetModel();
        return;
    }

    // Rows are removed and inserted, because a reset would lose the scroll position ten times a
    // second.
    if (rows < rows_) {
        beginRemoveRows({}, rows, rows_ - 1);
        rows_ = rows;
        endRemoveRows();
    }
    project_ = project;
    columns_ = columns;
    reference_ = reference;
    emitDataChanged();
    if (rows > rows_) {
        beginInsertRows({}, rows_, rows - 1);
        rows_ = rows;
        endInsertRows();
    }
}

} // namespace paretour::ui
