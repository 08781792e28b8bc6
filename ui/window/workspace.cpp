#include "ui/window/workspace.h"

#include "ui/editing/earlier_view.h"
#include "ui/editing/move_preview_label.h"
#include "ui/editing/problem_table.h"
#include "ui/editing/route_list_view.h"
#include "ui/panels/choice_bar.h"
#include "ui/panels/sidebar.h"
#include "ui/views/changes_view.h"
#include "ui/views/difference_view.h"
#include "ui/views/distance_matrix.h"
#include "ui/views/front_view.h"
#include "ui/views/map_grid.h"
#include "ui/views/parallel_view.h"
#include "ui/views/plan_table.h"
#include "ui/views/route_table.h"
#include "ui/views/run_comparison.h"
#include "ui/views/shortlist_view.h"
#include "ui/views/similarity_view.h"
#include "ui/views/timeline_view.h"
#include "ui/views/unserved_view.h"
#include "ui/widgets/preferences.h"

#include <QHBoxLayout>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

namespace paretour::ui {
namespace {

QSplitter* split(const QString& name, Qt::Orientation orientation, QWidget* first, QWidget* second,
                 int firstPercent) {
    auto* splitter = new QSplitter(orientation);
    splitter->setObjectName(name);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setChildrenCollapsible(false);
    // The sizes exceed the real space, so the splitter shares that out in their proportion.
    splitter->setSizes({100 * firstPercent, 100 * (100 - firstPercent)});
    persistState(*splitter);
    return splitter;
}

QTabWidget* pane(std::initializer_list<std::pair<QString, QWidget*>> pages) {
    auto* tabs = new QTabWidget;
    tabs->setDocumentMode(true);
    tabs->tabBar()->setDrawBase(false);
    for (const auto& [title, page] : pages) {
        tabs->addTab(page, title);
    }
    return tabs;
}

QWidget* createTablePane(Editor& editor, QWidget* plans, const RunController& runs) {
    auto* stops = new ProblemTable(editor, ProblemModel::Subject::Stops);
    auto* earlier = new EarlierView(editor);
    QTabWidget* tabs = pane(
        {{Workspace::tr("Plans"), plans},
         {Workspace::tr("Stops"), stops},
         {Workspace::tr("Vehicles"), new ProblemTable(editor, ProblemModel::Subject::Vehicles)},
         {{}, earlier}});
    const Document& document = editor.document();
    QObject::connect(&editor, &Editor::stopAdded, tabs, [=](int stop) {
        tabs->setCurrentWidget(stops);
        stops->goTo(stop, Field::Demand);
    });
    QObject::connect(&document, &Document::opened, tabs, [=] { tabs->setCurrentIndex(0); });
    QObject::connect(&runs, &RunController::replanned, tabs, [=] { tabs->setCurrentIndex(0); });
    QObject::connect(&document, &Document::plansChanged, tabs, [=, &document] {
        const std::size_t count = document.project().earlier.size();
        tabs->setTabText(tabs->indexOf(earlier), Workspace::tr("Earlier (%1)").arg(count));
        tabs->setTabVisible(tabs->indexOf(earlier), count > 0);
    });
    return tabs;
}

QWidget* createMapPane(Editor& editor) {
    Document& document = editor.document();
    auto* difference = new DifferenceView(document);
    auto* shortlist = new ShortlistView(document);
    QTabWidget* tabs = pane({{Workspace::tr("Maps"), new MapGrid(editor)},
                             {Workspace::tr("Differences"), difference},
                             {Workspace::tr("Timeline"), new TimelineView(document)},
                             {{}, shortlist},
                             {Workspace::tr("Runs"), new RunComparison(document)}});
    QObject::connect(&document.viewState(), &ViewState::pairChosen, tabs,
                     [=] { tabs->setCurrentWidget(difference); });
    QObject::connect(&document, &Document::opened, tabs, [=] { tabs->setCurrentIndex(0); });
    QObject::connect(&document, &Document::plansChanged, tabs, [=, &document] {
        const std::size_t count = document.project().shortlist.size();
        tabs->setTabText(tabs->indexOf(shortlist), count > 0
                                                       ? Workspace::tr("Shortlist (%1)").arg(count)
                                                       : Workspace::tr("Shortlist"));
    });
    return tabs;
}

QWidget* createRoutePane(Editor& editor, const RunController& runs) {
    Document& document = editor.document();
    auto* unserved = new UnservedView(document);
    auto* changes = new ChangesView(document);
    QTabWidget* tabs = pane({{Workspace::tr("How different"), new DistanceMatrix(document)},
                             {Workspace::tr("Routes"), new RouteTable(document)},
                             {Workspace::tr("Edit routes"), new RouteListView(editor)},
                             {Workspace::tr("Changes"), changes},
                             {{}, unserved}});
    QObject::connect(&document, &Document::plansChanged, tabs, [=, &document] {
        tabs->setTabVisible(tabs->indexOf(changes), document.project().baseline != nullptr);
    });
    QObject::connect(&runs, &RunController::replanned, tabs,
                     [=] { tabs->setCurrentWidget(changes); });
    const int index = tabs->indexOf(unserved);
    tabs->setTabVisible(index, false);
    QObject::connect(&document.viewState(), &ViewState::shownPlansChanged, tabs, [=, &document] {
        const SharedPlan& plan = document.viewState().currentPlan();
        const int count = plan ? plan->evaluation.unserved : 0;
        tabs->setTabText(index, Workspace::tr("Not served (%1)").arg(count));
        if (tabs->isTabVisible(index) != (count > 0)) {
            // The tab is raised when a search left stops out, but not when the planner's own edit
            // did.
            const int shown = tabs->currentIndex();
            tabs->setTabVisible(index, count > 0);
            tabs->setCurrentIndex(count > 0 && plan->origin == Origin::Search ? index
                                  : shown == index                            ? 0
                                                                              : shown);
        }
    });
    return tabs;
}

} // namespace

Workspace::Workspace(Editor& editor, RunController& runs, const WorkspaceActions& actions)
    : document_(&editor.document()),
      runs_(&runs),
      sidebar_(new Sidebar(editor.document(), runs, actions.solve, actions.stop, actions.replan,
                           actions.useRoads)),
      choices_(new ChoiceBar(editor.document(), actions.picks, actions.suggest)) {
    Document& document = editor.document();
    auto* plans =
        new PlanTable(document, choices_, {actions.shortlist, actions.clear, actions.exportPlans});
    QWidget* routePane = createRoutePane(editor, runs);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 2, 4, 0);
    layout->addWidget(sidebar_);
    layout->addWidget(split("columns", Qt::Horizontal,
                            split("left", Qt::Vertical, createChartPane(document),
                                  createTablePane(editor, plans, runs), 60),
                            split("right", Qt::Vertical, createMapPane(editor), routePane, 69), 44),
                      1);
    new MovePreviewLabel(document, this);
}

void Workspace::solve(const SharedPlan& from) {
    runs_->start(sidebar_->problem(), sidebar_->settings(), SharedPlan(from));
}

void Workspace::replan(bool withBalance) {
    runs_->replan(sidebar_->problem(), sidebar_->settings(),
                  SharedPlan(document_->viewState().currentPlan()), withBalance);
}

void Workspace::suggest() {
    SearchSettings budget = sidebar_->settings();
    budget.seconds = choices_->seconds();
    runs_->suggest(choices_->count(), budget);
}

QWidget* Workspace::createChartPane(Document& document) {
    auto* front = new FrontView(document);
    auto* parallel = new ParallelView(document);
    QTabWidget* tabs = pane({{tr("Trade-off"), front},
                             {tr("All objectives"), parallel},
                             {tr("Similarity"), new SimilarityView(document)}});
    connect(front, &FrontView::searchRequested, this, [this](const std::vector<Span>& region) {
        runs_->searchIn(region, sidebar_->settings());
    });
    connect(&document, &Document::plansChanged, tabs, [=, &document] {
        const int index = tabs->indexOf(parallel);
        if (const bool wanted = document.project().objectives().size() >= 3;
            wanted != tabs->isTabVisible(index)) {
            tabs->setCurrentIndex(0);
            tabs->setTabVisible(index, wanted);
        }
    });
    return tabs;
}

} // namespace paretour::ui
