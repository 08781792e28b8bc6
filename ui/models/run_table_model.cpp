#include "ui/models/run_table_model.h"

#include "ui/style/colours.h"
#include "ui/style/text.h"

#include <QApplication>

namespace paretour::ui {
namespace {

struct Column {
    const char* title;
    const char* help;
};

constexpr auto columns = std::to_array<Column>({
    {"Run", "Point at a run for its settings"},
    {"Time", "In seconds"},
    {"Points", "On the run's own front"},
    {"Coverage", "The share of the merged front that the run has found"},
    {"Hypervolume", "The volume that the run's front dominates, as a share of the merged front's"},
    {"Epsilon ×",
     "The factor by which the run falls short of the merged front at worst; 1 is best"},
    {"Epsilon +", "The same as a sum, in shares of the merged front's extent; 0 is best"},
});

QString describeSettings(const Run& run) {
    const SearchSettings& settings = run.settings;
    QStringList lines{
        runTitle(run), QObject::tr("Minimised: %1").arg(listOf(settings.objectives)),
        QObject::tr("Seed %1, %2, %3")
            .arg(settings.seed)
            .arg(countOf(settings.threads, "thread"), countOf(run.iterations, "iteration"))};
    for (const auto& [name, value] : settings.parameters) {
        lines << qt(name) + " = " + qt(value);
    }
    if (settings.allowDetours) {
        lines << QObject::tr("Detours allowed");
    }
    return plainTooltip(lines);
}

} // namespace

RunTableModel::RunTableModel(const Document& document, QObject* parent)
    : TableModel(parent), document_(&document) {
    connect(&document, &Document::plansChanged, this, [this] {
        stale_ = true;
        recomputeIfStale();
    });
    connect(&worker_, &Worker::failed, this, [this] { busy_ = false; });
}

std::size_t RunTableModel::width() const {
    return columns.size();
}

QVariant RunTableModel::cellAt(const QModelIndex& index, int role) const {
    const bool isName = index.column() == 0;
    switch (role) {
    case Qt::DisplayRole: return figureAt(index.row(), index.column());
    case Qt::ToolTipRole: return describeSettings(runs_[index.row()]);
    case Qt::DecorationRole:
        return isName ? runColour(index.row(), QApplication::palette()) : QVariant();
    case Qt::TextAlignmentRole: return alignment(isName);
    default: return {};
    }
}

QVariant RunTableModel::columnTitle(int column, int role) const {
    switch (role) {
    case Qt::DisplayRole: return tr(columns[column].title);
    case Qt::ToolTipRole: return tr(columns[column].help);
    default: return {};
    }
}

void RunTableModel::setViewVisible(bool visible) {
    isViewVisible_ = visible;
    recomputeIfStale();
}

QString RunTableModel::figureAt(int row, int column) const {
    const RunIndicators& indicators = indicatorsAt(row);
    const auto percent = [](double share) { return QString::number(100 * share, 'f', 1) + " %"; };
    const auto figure = [](double value) {
        return value < unlimited ? QString::number(value, 'f', 3) : "–";
    };
    const std::array<QString, columns.size()> figures{runTitle(runs_[row]),
                                                      tr("%1 s").arg(runs_[row].seconds, 0, 'f', 1),
                                                      QString::number(indicators.points),
                                                      percent(indicators.coverage),
                                                      percent(indicators.hypervolume),
                                                      figure(indicators.multiplicativeEpsilon),
                                                      figure(indicators.additiveEpsilon)};
    return figures[column];
}

/// Starts at most one job at a time. Changes that come in while it runs lead to one more job
/// afterwards.
void RunTableModel::recomputeIfStale() {
    if (!isViewVisible_ || busy_ || !std::exchange(stale_, false)) {
        return;
    }
    busy_ = true;
    worker_.start([this, project = document_->project()](const std::stop_token&,
                                                         const Worker::Deliver& deliver) {
        const std::vector<Objective> objectives = project.objectives();
        std::vector<ComparedRun> comparedRuns;
        comparedRuns.reserve(project.runs.size());
        for (const Run& run : project.runs) {
            comparedRuns.push_back(project.comparedRunOf(run, objectives));
        }
        deliver([this, runs = project.runs,
                 comparison = compare(comparedRuns, static_cast<int>(objectives.size()))] {
            beginResetModel();
            runs_ = runs;
            comparison_ = comparison;
            endResetModel();
            busy_ = false;
            recomputeIfStale();
        });
    });
}

} // namespace paretour::ui
