#include "ui/views/map_grid.h"

#include "solver/distance/route_matching.h"
#include "solver/model/wording.h"
#include "ui/style/text.h"
#include "ui/widgets/sections.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace paretour::ui {

MapGrid::MapGrid(const Document& document)
    : document_(&document), canvas_(new QWidget), note_(hint()) {
    canvas_->setMinimumSize(260, 180);
    canvas_->installEventFilter(this);
    note_->setObjectName("mapNote");
    for (int index = 0; index < mostMaps; ++index) {
        maps_.push_back(new RouteMap(camera_, canvas_));
        maps_.back()->hide();
    }
    auto* showAll = new QToolButton;
    showAll->setText(tr("Show all stops"));
    layOutView(*this, tr("Routes"), canvas_, note_)->addWidget(showAll);
    connect(showAll, &QToolButton::clicked, &camera_, &MapCamera::showAll);
    connect(&document, &Document::opened, this, [this] {
        shown_.clear();
        camera_.frame(document_->layout());
    });
    connect(&document, &Document::plansChanged, this, &MapGrid::follow);
    connect(&document, &Document::selectionChanged, this, &MapGrid::follow);
}

void MapGrid::follow() {
    const std::vector<Selected>& selection = document_->selection();
    std::vector<SharedPlan> plans;
    for (const Selected& selected : selection | std::views::take(mostMaps)) {
        plans.push_back(selected.plan);
    }
    if (plans.empty()) {
        const std::vector<ProjectPlan>& found = document_->project().plans;
        plans.push_back(document_->isRunning() && !found.empty() ? found.front().shared : nullptr);
    }
    if (plans != shown_) {
        showScenes(plans);
    }
    for (std::size_t index = 0; index < plans.size(); ++index) {
        maps_[index]->setCaption(captionOf(plans[index]));
    }

    QStringList notes;
    if (document_->layout().schematic) {
        notes << tr("Schematic layout: the file has no coordinates, so stops are placed by their "
                    "distances.");
    }
    if (selection.size() > plans.size()) {
        notes << tr("Showing the first %1 of %2 selected plans.")
                     .arg(plans.size())
                     .arg(selection.size());
    }
    note_->setText(notes.isEmpty()
                       ? tr("Drag to pan, scroll to zoom, point at a stop or route for details.")
                       : notes.join(' '));
}

void MapGrid::showScenes(const std::vector<SharedPlan>& plans) {
    shown_ = plans;
    const std::shared_ptr<const Instance>& instance = document_->project().instance;
    for (std::size_t index = 0; index < maps_.size(); ++index) {
        const SharedPlan plan = index < plans.size() ? plans[index] : nullptr;
        const auto labels =
            plan ? matchedLabels(*instance, plan->plan, plans.front()->plan) : std::vector<int>();
        maps_[index]->setScene(index < plans.size()
                                   ? MapScene(instance, document_->layout(), plan, labels)
                                   : MapScene());
        maps_[index]->setVisible(index < plans.size());
    }
    arrange();
}

MapCaption MapGrid::captionOf(const SharedPlan& plan) const {
    const Instance& instance = document_->instance();
    const Project& project = document_->project();
    if (!plan) {
        return {{},
                qt(instance.name),
                countOf(instance.stopCount(), "stop") + ", " +
                    countOf(instance.depotCount, "depot") +
                    (project.plans.empty() ? "" : tr(". Select plans to see their routes."))};
    }
    const ProjectPlan& entry = document_->entryOf(plan);
    const std::optional<int> slot = document_->slotOf(plan);
    const std::vector<Objective> objectives = project.objectives();
    QStringList title{
        slot ? qt(entry.id)
             : tr("Best %1 so far").arg(qt(infoOf(objectives.front()).label).toLower()),
        countOf(plan->plan.vehiclesUsed(), "route")};
    if (const QString remark = remarkOn(project, entry); !remark.isEmpty()) {
        title << remark;
    }
    if (plan != shown_.front()) {
        const QString reference = letterOf(document_->selection().front().slot);
        title << tr("against %1:").arg(reference);
        return {slot, title.join(", "),
                describeChanges(objectives, plan->evaluation, shown_.front()->evaluation)};
    }
    QStringList figures;
    for (const Objective objective : objectives) {
        const double value = plan->evaluation[objective];
        figures << qt(infoOf(objective).label).toLower() + ' ' +
                       qt(formatNumber(value, decimalsFor(objective, {&value, 1})));
    }
    return {slot, title.join(", "), figures.join(", ")};
}

/// Chooses the number of columns with which the world comes out largest.
void MapGrid::arrange() {
    constexpr int gap = 4;
    const int count = std::max(1, static_cast<int>(shown_.size()));
    const auto cellFor = [&](int columns) {
        const int rows = (count + columns - 1) / columns;
        return QSize((canvas_->width() + gap) / columns, (canvas_->height() + gap) / rows);
    };
    const int columns = std::ranges::max(std::views::iota(1, count + 1), {}, [&](int tried) {
        const QSize cell = cellFor(tried);
        // Captions need some width, however narrow the world is.
        return std::min<double>(cell.width() / std::max(1.2, camera_.aspect()),
                                cell.height() - 2 * fontMetrics().height());
    });
    const QSize cell = cellFor(columns);
    for (int index = 0; index < count; ++index) {
        maps_[index]->setGeometry(index % columns * cell.width(), index / columns * cell.height(),
                                  cell.width() - gap, cell.height() - gap);
    }
}

bool MapGrid::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        arrange();
    }
    return QWidget::eventFilter(watched, event);
}

} // namespace paretour::ui
