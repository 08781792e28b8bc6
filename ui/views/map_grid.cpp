#include "ui/views/map_grid.h"

#include "solver/model/objective_text.h"
#include "ui/document/plan_text.h"
#include "ui/style/text.h"
#include "ui/widgets/sections.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace paretour::ui {

MapGrid::MapGrid(Editor& editor)
    : document_(&editor.document()),
      mapEditor_(new MapEditor(editor, this)),
      canvas_(new QWidget),
      note_(hintLabel()) {
    Document& document = editor.document();
    canvas_->setMinimumSize(260, 180);
    canvas_->installEventFilter(this);
    note_->setObjectName("mapNote");
    for (int index = 0; index < mostMaps; ++index) {
        maps_.push_back(new RouteMap(camera_, document.viewState(), canvas_));
        maps_.back()->hide();
        mapEditor_->attachTo(*maps_.back());
    }
    QToolButton* showAll = toolButton("showWholeMap", tr("Show all"));
    QHBoxLayout* row = layOutPage(*this, canvas_);
    addTools(*row);
    row->addWidget(note_, 1);
    row->addWidget(showAll);
    connect(showAll, &QToolButton::clicked, &camera_, &MapCamera::showAll);
    const auto dropScenes = [this] {
        for (RouteMap* map : maps_) {
            map->setScene(nullptr);
        }
    };
    connect(&document, &Document::opened, this, [this, dropScenes] {
        dropScenes();
        camera_.fitTo(document_->layout());
    });
    connect(&document, &Document::problemChanged, this,
            [this] { camera_.refitIfOutside(document_->layout()); });
    connect(&document, &Document::layoutChanged, this, [this, dropScenes] {
        dropScenes();
        invalidate();
    });
    connect(&document.viewState(), &ViewState::planStatusChanged, this, &LazyPage::invalidate);
    connect(&document, &Document::selectionChanged, this, &LazyPage::invalidate);
}

void MapGrid::addTools(QHBoxLayout& row) {
    const auto add = [&](MapTool tool, const QString& name, const QString& text,
                         const QString& help) {
        QToolButton* button = toolButton(name, text);
        button->setToolTip(help);
        button->setCheckable(true);
        button->setAutoExclusive(true);
        button->setChecked(tool == mapEditor_->tool());
        row.addWidget(button);
        connect(button, &QToolButton::clicked, this, [this, tool] {
            mapEditor_->setTool(tool);
            invalidate();
        });
    };
    add(MapTool::Pan, "panTool", tr("Look"), tr("Drag to pan, scroll to zoom, point for details"));
    add(MapTool::Routes, "routesTool", tr("Edit routes"),
        tr("Drag a stop onto a leg or another stop; onto a depot for a spare vehicle"));
    add(MapTool::Places, "placesTool", tr("Edit stops"),
        tr("Drag a stop or a depot to where it really is; double-click to add a stop"));
}

void MapGrid::refresh() {
    if (!document_->isOpen()) {
        return;
    }
    const std::vector<SelectedPlan>& selection = document_->selection();
    std::vector<SharedPlan> plans = plansOf(selection | std::views::take(mostMaps));
    if (plans.empty()) {
        const Project& project = document_->project();
        plans.push_back(document_->isRunning() && !project.plans.empty()
                            ? project.reference().shared
                            : nullptr);
    }
    showScenes(plans);
    for (std::size_t index = 0; index < plans.size(); ++index) {
        maps_[index]->setCaption(captionOf(plans[index]));
    }
    arrange();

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
    const std::array hints{tr("Drag to pan, scroll to zoom."), tr("Drag a stop onto a route."),
                           tr("Drag, or double-click to add.")};
    note_->setText(notes.isEmpty() ? hints[static_cast<std::size_t>(mapEditor_->tool())]
                                   : notes.join(' '));
}

void MapGrid::showScenes(const std::vector<SharedPlan>& plans) {
    shown_ = plans;
    for (std::size_t index = 0; index < maps_.size(); ++index) {
        const SharedPlan plan = index < plans.size() ? plans[index] : nullptr;
        const std::vector<int> labels =
            plan ? document_->viewState().routeLabelsOf(plan) : std::vector<int>();
        const MapScene* scene = maps_[index]->scene();
        if (index >= plans.size()) {
            maps_[index]->setScene(nullptr);
        } else if (scene == nullptr || scene->plan() != plan || scene->labels() != labels ||
                   &scene->instance() != &document_->instance()) {
            maps_[index]->setScene(std::make_unique<MapScene>(document_->project().instance,
                                                              document_->layout(), plan, labels));
            if (!plan) {
                crossOutImpossibleStops();
            }
        }
        maps_[index]->setVisible(index < plans.size());
    }
}

void MapGrid::crossOutImpossibleStops() {
    worker_.abandon();
    worker_.start([this, instance = document_->project().instance](const std::stop_token& stop,
                                                                   const Worker::Deliver& deliver) {
        if (stop.stop_requested()) {
            return;
        }
        deliver([this, instance, impossible = impossibleStops(*instance)] {
            const MapScene* scene = maps_.front()->scene();
            if (scene != nullptr && !scene->plan() && &scene->instance() == instance.get()) {
                maps_.front()->crossOut(impossible);
            }
        });
    });
}

MapCaption MapGrid::captionOf(const SharedPlan& plan) const {
    const Instance& instance = document_->instance();
    const Project& project = document_->project();
    if (!plan) {
        return {{},
                qt(instance.name),
                describeSize(instance) +
                    (project.plans.empty() ? "" : tr(". Select plans to see their routes."))};
    }
    const ProjectPlan& entry = *document_->entryOf(plan);
    const std::optional<int> letterIndex = document_->letterIndexOf(plan);
    const std::vector<Objective> objectives = project.objectives();
    const bool feasible = plan->evaluation.keepsLimits();
    const QString title =
        (letterIndex ? nameOf(entry)
                     : tr("Best %1 so far").arg(qt(infoOf(objectives.front()).label).toLower())) +
        (project.lighterThan(entry) != nullptr ? " ⚑, " : ", ") +
        (!feasible         ? "⚠ " + faultOf(plan->evaluation)
         : plan->isSound() ? countOf(plan->plan.vehiclesUsed(), "route")
                           : tr("⚠ %1 not served").arg(plan->evaluation.unserved));
    const QString remark = feasible ? remarksOn(*document_, entry).value(0) : originOf(entry);
    // No line may break between a number and what it measures.
    const QString noBreakSpace(QChar::Nbsp);
    if (plan != shown_.front()) {
        QString changes = describeChanges(objectives, plan->evaluation, shown_.front()->evaluation);
        return {letterIndex, title,
                tr("vs %1: %2")
                    .arg(letterOf(document_->selection().front().letterIndex),
                         changes.replace(" % ", noBreakSpace + '%' + noBreakSpace)),
                remark};
    }
    QStringList figures;
    for (const Objective objective : objectives) {
        const double value = plan->evaluation[objective];
        figures << qt(infoOf(objective).label).toLower() + noBreakSpace +
                       qt(formatWithUnit(instance, objective, value)).replace(' ', noBreakSpace);
    }
    return {letterIndex, title, figures.join(", "), remark};
}

/// Lays the maps out, in the number of columns that draws them at the largest scale.
void MapGrid::arrange() {
    constexpr int gap = 4;
    const int count = std::max(1, static_cast<int>(shown_.size()));
    const auto cellFor = [&](int columns) {
        const int rows = (count + columns - 1) / columns;
        return QSize((canvas_->width() + gap) / columns, (canvas_->height() + gap) / rows);
    };
    const int columns = std::ranges::max(std::views::iota(1, count + 1), {}, [&](int tried) {
        const QSize cell = cellFor(tried);
        // Captions need some width, however narrow the layout is.
        return std::min<double>(cell.width() / std::max(1.2, camera_.aspect()),
                                cell.height() - 2 * fontMetrics().height());
    });
    const QSize cell = cellFor(columns);
    int lines = 1;
    for (int index = 0; index < count; ++index) {
        maps_[index]->setGeometry(index % columns * cell.width(), index / columns * cell.height(),
                                  cell.width() - gap, cell.height() - gap);
        lines = std::max(lines, maps_[index]->detailLinesNeeded());
    }
    for (RouteMap* map : maps_) {
        map->setDetailLines(lines);
    }
}

bool MapGrid::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        arrange();
    }
    return LazyPage::eventFilter(watched, event);
}

} // namespace paretour::ui
