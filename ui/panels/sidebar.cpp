#include "ui/panels/sidebar.h"

#include "ui/panels/objectives_panel.h"
#include "ui/panels/problem_panel.h"
#include "ui/panels/search_panel.h"
#include "ui/style/text.h"
#include "ui/widgets/sections.h"
#include "ui/widgets/wheel_guard.h"

#include <QAction>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>
#include <QToolButton>
#include <QVBoxLayout>

namespace paretour::ui {
namespace {

constexpr int progressSteps = 1000;

QScrollArea* scrollingColumn(std::initializer_list<QWidget*> panels) {
    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins(0, 4, 4, 0);
    layout->setSpacing(14);
    for (QWidget* panel : panels) {
        layout->addWidget(panel);
    }
    layout->addStretch();
    new WheelGuard(column);
    auto* area = new QScrollArea;
    area->setWidget(column);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

} // namespace

Sidebar::Sidebar(Document& document, const RunController& runs, QAction* solve, QAction* stop,
                 QAction* replan, QAction* useRoads)
    : document_(&document),
      problem_(new ProblemPanel(useRoads)),
      objectives_(new ObjectivesPanel),
      search_(new SearchPanel(objectives_->paperNote())),
      progress_(new QProgressBar),
      outcome_(hintLabel()) {
    setFixedWidth(38 * fontMetrics().horizontalAdvance('n') - 20);
    auto* button = new QPushButton;
    button->setObjectName("solveButton");
    button->setMinimumHeight(2 * fontMetrics().height() + 4);
    QFont bold = button->font();
    bold.setBold(true);
    button->setFont(bold);
    button->setDefault(true);
    progress_->setRange(0, progressSteps);
    outcome_->setObjectName("outcome");
    outcome_->setMinimumHeight(2 * fontMetrics().height());
    outcome_->setAlignment(Qt::AlignTop);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 4, 4, 2);
    layout->addWidget(scrollingColumn({problem_, objectives_, search_}), 1);
    layout->addWidget(button);
    QToolButton* replanning = toolButton("replanButton", {});
    replanning->setDefaultAction(replan);
    replanning->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    layout->addWidget(replanning);
    layout->addWidget(progress_);
    layout->addWidget(outcome_);

    connect(button, &QPushButton::clicked, this,
            [this, solve, stop] { (document_->isRunning() ? stop : solve)->trigger(); });
    connect(&document, &Document::runningChanged, this, [this, button] {
        const bool running = document_->isRunning();
        button->setText(running ? tr("&Stop and keep the plans") : tr("&Solve"));
        progress_->setEnabled(running);
        progress_->setValue(0);
        progress_->setTextVisible(running);
        for (QWidget* panel : std::initializer_list<QWidget*>{problem_, objectives_, search_}) {
            panel->setEnabled(!running);
        }
    });
    connectSignals(runs);
}

Instance Sidebar::problem() const {
    Instance problem = withOverrides(document_->baseInstance(), problem_->overrides());
    problem.locks = document_->instance().locks;
    return problem;
}

SearchSettings Sidebar::settings() const {
    SearchSettings settings;
    objectives_->store(settings);
    search_->store(settings);
    return settings;
}

void Sidebar::connectSignals(const RunController& runs) {
    connect(document_, &Document::opened, this, [this] {
        baseFleet_ = document_->instance().fleet;
        problem_->reset(document_->instance());
        if (const std::vector<Run>& past = document_->project().runs; !past.empty()) {
            search_->load(past.back().settings);
            objectives_->load(
                std::ranges::count(past.back().settings.objectives, Objective::Change) > 0
                    ? SearchSettings()
                    : past.back().settings);
        }
        search_->restrictTo(document_->instance());
    });
    connect(document_, &Document::problemChanged, this, [this] {
        // An edit of the fleet clears the overrides, which would otherwise overrule it.
        if (const Instance& base = document_->baseInstance();
            std::exchange(baseFleet_, base.fleet) != base.fleet) {
            problem_->reset(base);
        }
        search_->restrictTo(document_->instance());
    });
    connect(search_, &SearchPanel::methodChanged, this,
            [this] { objectives_->restrictTo(search_->method()); });
    connect(document_, &Document::plansChanged, this, [this] {
        problem_->summarise(document_->instance());
        showOutcome();
    });
    connect(&runs, &RunController::progressed, this,
            [this](double share) { progress_->setValue(qRound(share * progressSteps)); });
    connect(objectives_, &ObjectivesPanel::changed, this, [this] {
        SearchSettings chosen;
        objectives_->store(chosen);
        document_->viewState().setWeights(chosen.objectives, chosen.weights);
    });
}

void Sidebar::showOutcome() {
    const Project& project = document_->project();
    const QString plans =
        countOf(std::ranges::count_if(project.plans, &ProjectPlan::onFront), "plan");
    if (document_->isRunning()) {
        outcome_->setText(tr("%1 on the front so far").arg(plans));
    } else if (project.runs.size() > 1) {
        outcome_->setText(
            tr("%1 on the combined front of %2").arg(plans, countOf(project.runs.size(), "run")));
    } else if (project.runs.empty()) {
        outcome_->clear();
    } else {
        const Run& run = project.runs.back();
        const QString seconds = QString::number(run.seconds, 'f', 1);
        outcome_->setText(
            run.complete  ? tr("%1: the whole front, as every plan was tried").arg(plans)
            : run.stopped ? tr("%1 on the front; stopped after %2 s").arg(plans, seconds)
                          : tr("%1 on the front after %2 s").arg(plans, seconds));
    }
}

} // namespace paretour::ui
