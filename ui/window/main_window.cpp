#include "ui/window/main_window.h"

#include "solver/model/errors.h"
#include "solver/project/input.h"
#include "solver/project/road_travel.h"
#include "ui/document/extracts.h"
#include "ui/document/plan_text.h"
#include "ui/document/samples.h"
#include "ui/import/roads_dialog.h"
#include "ui/panels/pick_menu.h"
#include "ui/style/text.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/sections.h"
#include "ui/window/theme.h"
#include "ui/window/welcome_page.h"

#include <QApplication>
#include <QCloseEvent>
#include <QFile>
#include <QFileInfo>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTimer>
#include <QToolButton>
#include <QVBoxLayout>

namespace paretour::ui {
namespace {

constexpr const char* geometryKey = "layout/window";

QString droppedFile(const QMimeData& data) {
    return data.urls().size() == 1 ? data.urls().front().toLocalFile() : QString();
}

/// Closes all open menus. Their entries hold plans and stops, which are not valid in another
/// problem.
void closePopups() {
    while (QWidget* popup = QApplication::activePopupWidget()) {
        popup->close();
    }
}

} // namespace

MainWindow::MainWindow() : banner_(new Banner), warnings_(new Banner), pages_(new QStackedWidget) {
    setWindowIcon(QIcon(":/paretour.svg"));
    setAcceptDrops(true);
    addFileMenu();
    addOtherMenus();

    auto* welcome = new WelcomePage(recent_, open_, template_);
    connect(welcome, &WelcomePage::chosen, this, &MainWindow::open);
    pages_->addWidget(welcome);
    workspace_ = new Workspace(editor_, runs_, actions_);
    exports_.attachTo(*workspace_);
    pages_->addWidget(workspace_);
    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(banner_);
    warnings_->setObjectName("warnings");
    layout->addWidget(warnings_);
    layout->addWidget(pages_, 1);

    connectMessages();
    for (const auto signal :
         {&Document::plansChanged, &Document::selectionChanged, &Document::goodEnoughChanged,
          &Document::layoutChanged, &Document::runningChanged, &Document::saved}) {
        connect(&document_, signal, this, &MainWindow::refresh);
    }
    connect(&document_, &Document::opened, this, closePopups);
    connect(&document_, &Document::problemChanged, this, closePopups);
    connect(&document_.undoStack(), &QUndoStack::indexChanged, this, &MainWindow::refresh);
    connect(&document_.viewState(), &ViewState::shownPlansChanged, this, &MainWindow::refresh);
    refresh();
    restoreSize();
}

MainWindow::~MainWindow() {
    // The views refer to the document, so they must be destroyed before that member is.
    delete takeCentralWidget();
    document_.undoStack().disconnect(this);
}

void MainWindow::addFileMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    open_ =
        menu->addAction(tr("&Open…"), QKeySequence::Open, this, [this] { fileCommands_.open(); });
    QMenu* recent = menu->addMenu(tr("Open &recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : RecentFiles::paths()) {
            recent->addAction(withoutMnemonic(path), this, [this, path] { open(path); });
        }
        recent->setEnabled(!recent->isEmpty());
    });
    QMenu* builtIn = menu->addMenu(tr("Open a sa&mple"));
    for (const Sample& sample : samples()) {
        builtIn->addAction(withoutMnemonic(sample.name), this,
                           [this, &sample] { open(sample.path); });
    }
    readAgain_ = menu->addAction(tr("Read the tables a&gain…"), this,
                                 [this] { fileCommands_.readTablesAgain(); });
    importPlan_ = menu->addAction(tr("&Bring a plan…"), tr("Ctrl+B"), this,
                                  [this] { fileCommands_.choosePlan(); });
    template_ =
        menu->addAction(tr("Save a &template…"), this, [this] { fileCommands_.saveTemplate(); });
    menu->addSeparator();
    save_ = menu->addAction(tr("&Save project"), QKeySequence::Save, this,
                            [this] { fileCommands_.save(); });
    saveAs_ = menu->addAction(tr("Save project &as…"), tr("Ctrl+Shift+S"), this,
                              [this] { fileCommands_.saveAs(); });
    menu->addSeparator();
    exports_.addTo(*menu);
    actions_.exportPlans = exports_.selectionAction();
    menu->addSeparator();
    menu->addAction(tr("&Quit"), tr("Ctrl+Q"), this, &QWidget::close);
}

void MainWindow::addOtherMenus() {
    QUndoStack* history = &document_.undoStack();
    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    undo_ = edit->addAction(tr("&Undo"), QKeySequence::Undo, history, &QUndoStack::undo);
    redo_ = edit->addAction(tr("&Redo"), QKeySequence::Redo, history, &QUndoStack::redo);
    for (const QAction* action : {undo_, redo_}) {
        connect(action, &QAction::triggered, statusBar(), &QStatusBar::clearMessage);
        connect(action, &QAction::triggered, banner_, &QWidget::hide);
    }
    edit->addSeparator();
    actions_.clear = edit->addAction(tr("&Clear selection"), tr("Ctrl+Shift+A"), this,
                                     [this] { document_.select({}); });

    unlock_ = edit->addAction(tr("Remove all &locks"), this,
                              [this] { editor_.unlockRoute(std::nullopt); });

    actions_.useRoads = edit->addAction(tr("Use real r&oads…"), this, &MainWindow::chooseRoads);
    actions_.useRoads->setIconText(tr("Use real roads…"));

    addRunMenu();
    addChooseMenu();
    QMenu* view = menuBar()->addMenu(tr("&View"));
    backdrop_ = view->addAction(tr("Map &backdrop from GeoJSON…"), this,
                                [this] { fileCommands_.chooseBackdrop(); });
    noBackdrop_ = view->addAction(tr("&No backdrop"), this, [this] { files_.setBackdrop({}); });
    view->addSeparator();
    addThemeChoice(*view);
    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About Paretour"), this, [this] {
        QMessageBox::about(
            this, tr("About Paretour"),
            tr("Paretour %1\n\nVehicle routing with trade-offs.\nFree software under "
               "the GNU General Public License, version 3 or later.")
                .arg(PARETOUR_VERSION));
    });
}

void MainWindow::addRunMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Run"));
    const auto add = [&](const QString& text, const QKeySequence& keys,
                         const std::function<void()>& start) {
        return menu->addAction(text, keys, this, [this, start] { startSearch(start); });
    };
    actions_.solve = add(tr("&Solve"), Qt::Key_F5, [this] { workspace_->solve(); });
    solveFrom_ = add({}, Qt::SHIFT | Qt::Key_F5,
                     [this] { workspace_->solve(document_.viewState().currentPlan()); });
    actions_.replan = add({}, Qt::Key_F7, [this] { workspace_->replan(false); });
    actions_.replan->setToolTip(
        tr("Finds plans from the smallest repair of this one to the cheapest"));
    replanWithBalance_ = add({}, Qt::SHIFT | Qt::Key_F7, [this] { workspace_->replan(true); });
    actions_.stop = menu->addAction(tr("S&top"), tr("Esc"), &runs_, &RunController::stop);
}

void MainWindow::addChooseMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Choose"));
    auto* picks = new PickMenu(document_, this);
    connect(picks, &PickMenu::statusMessage, this,
            [this](const QString& text) { statusBar()->showMessage(text); });
    menu->addMenu(picks);
    actions_.picks = picks;
    actions_.suggest = menu->addAction(QString(), QKeySequence(Qt::Key_F6), this, [this] {
        banner_->hide();
        statusBar()->showMessage(tr("Looking for good plans that really differ…"));
        workspace_->suggest();
    });
    actions_.suggest->setToolTip(
        tr("Shortlists good-enough plans that span the trade-off, and whose routes really differ"));
    actions_.shortlist = menu->addAction(tr("Add to s&hortlist"), tr("Ctrl+D"), this,
                                         &MainWindow::shortlistSelection);
}

void MainWindow::chooseRoads() {
    const std::shared_ptr<const Roads>& roads = document_.instance().travel.roads;
    auto* dialog = new RoadsDialog(roads ? roads->source : RoadSource(), this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(&document_, &Document::opened, dialog, &QDialog::reject);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        if (const RoadSource source = dialog->source(); !source.map.empty()) {
            setLastUsedExtract(QFile::decodeName(source.map.c_str()));
        }
        editor_.useRoads(dialog->source());
    });
    dialog->open();
}

void MainWindow::restoreSize() {
    if (restoreGeometry(QSettings().value(geometryKey).toByteArray())) {
        return;
    }
    const QSize roomy(1500, 900);
    resize(roomy.boundedTo(screen()->availableSize() * 0.9));
    if (size() != roomy) {
        setWindowState(Qt::WindowMaximized);
    }
}

void MainWindow::shortlistSelection() {
    Project project = document_.project();
    for (const ProjectPlan& plan : document_.selectedPlans()) {
        if (std::ranges::count(project.shortlist, plan.id) == 0) {
            project.shortlist.push_back(plan.id);
        }
    }
    if (project.shortlist != document_.project().shortlist) {
        document_.change(tr("adding to the shortlist"), std::move(project));
    }
    statusBar()->showMessage(
        tr("The shortlist has %1.").arg(countOf(document_.project().shortlist.size(), "plan")));
}

void MainWindow::connectMessages() {
    statusBar()->setSizeGripEnabled(false);
    connect(&files_, &FileController::statusMessage, this,
            [this](const QString& text) { statusBar()->showMessage(text); });
    QToolButton* cancelOpening = toolButton("cancelOpening", tr("Cancel"));
    statusBar()->addPermanentWidget(cancelOpening);
    cancelOpening->hide();
    connect(cancelOpening, &QToolButton::clicked, &files_, &FileController::cancelOpening);
    connect(cancelOpening, &QToolButton::clicked, &editor_, &Editor::cancelRoads);
    connect(&editor_, &Editor::findingRoadsChanged, cancelOpening, &QWidget::setVisible);
    connect(&files_, &FileController::cancellableChanged, cancelOpening, &QWidget::setVisible);
    connect(&files_, &FileController::fileUsed, &recent_, &RecentFiles::add);
    connect(&files_, &FileController::noticeMessage, banner_, &Banner::showNotice);
    connect(&files_, &FileController::failed, banner_, &Banner::showError);
    connect(&files_, &FileController::recovered, &recovery_, &Recovery::takeOver);
    connect(&exports_, &ExportMenu::failed, banner_, &Banner::showError);
    connect(&recovery_, &Recovery::failed, banner_, &Banner::showError);
    connect(&document_, &Document::opened, banner_, &QWidget::hide);
    connect(warnings_, &Banner::dismissed, &document_, &Document::dismissWarnings);
    connect(&document_, &Document::warningsDismissed, this, &MainWindow::refresh);
    connect(&document_, &Document::opened, this, &MainWindow::showWarnings);
    connect(&document_, &Document::problemChanged, this, &MainWindow::showWarnings);
    connect(&files_, &FileController::planRead, this, &MainWindow::showImportedPlan);
    connect(&editor_, &Editor::edited, banner_, &QWidget::hide);
    connect(&editor_, &Editor::noticeMessage, banner_, &Banner::showNotice);
    connect(&editor_, &Editor::failed, banner_, &Banner::showError);
    connect(&editor_, &Editor::statusMessage, this,
            [this](const QString& text) { statusBar()->showMessage(text); });
    connect(&runs_, &RunController::failed, banner_, &Banner::showError);
    connect(&runs_, &RunController::noticeMessage, this, [this](const QString& text) {
        statusBar()->clearMessage();
        banner_->showNotice(text);
    });
    connect(&runs_, &RunController::tooFewAlternatives, this, &MainWindow::offerWiderBand);
    connect(&runs_, &RunController::statusMessage, this,
            [this](const QString& text) { statusBar()->showMessage(text); });
}

void MainWindow::offerWiderBand(const QString& text) {
    statusBar()->clearMessage();
    const std::optional<GoodEnough> wider = widened(document_.project().goodEnough);
    if (!wider) {
        banner_->showNotice(text);
        return;
    }
    const QString button =
        tr("&Widen to %1 %").arg(*wider->nearFront) +
        (wider->within ? tr(", and %1 % in cost").arg(*wider->within) : QString());
    banner_->showOffer(text, button, [this] {
        // The planner may have changed the limits since.
        const GoodEnough& present = document_.project().goodEnough;
        document_.setGoodEnough(widened(present).value_or(present));
        actions_.suggest->trigger();
    });
}

void MainWindow::showImportedPlan(const NamedPlan& plan, const QStringList& notices) {
    editor_.addPlan(plan);
    if (editor_.isReady()) {
        const Project& project = document_.project();
        banner_->showNotice(
            (QStringList(describeAgainstFront(project, project.plans.back())) + notices)
                .join('\n'));
    }
}

void MainWindow::showWarnings() {
    QStringList lines;
    for (const std::string& warning : warningsOf(document_.project())) {
        lines << tr("Warning: %1").arg(qt(warning));
    }
    if (lines.isEmpty()) {
        warnings_->hide();
    } else {
        warnings_->showWarning(lines.join('\n'));
    }
}

void MainWindow::startSearch(const std::function<void()>& start) {
    banner_->hide();
    statusBar()->clearMessage();
    try {
        start();
    } catch (const UsageError& error) {
        banner_->showError(tr("Cannot solve: %1.").arg(qt(error.what())));
    }
}

void MainWindow::refresh() {
    const bool isOpen = document_.isOpen();
    const bool running = document_.isRunning();
    pages_->setCurrentIndex(isOpen ? 1 : 0);
    save_->setEnabled(isOpen);
    saveAs_->setEnabled(isOpen);
    backdrop_->setEnabled(isOpen && document_.instance().isGeographic());
    noBackdrop_->setEnabled(document_.project().backdrop != nullptr);
    actions_.clear->setEnabled(!document_.selection().empty());
    undo_->setEnabled(!running && document_.undoStack().canUndo());
    redo_->setEnabled(!running && document_.undoStack().canRedo());
    undo_->setText(tr("&Undo %1").arg(document_.undoStack().undoText()));
    redo_->setText(tr("&Redo %1").arg(document_.undoStack().redoText()));
    actions_.solve->setEnabled(isOpen && !running);
    readAgain_->setEnabled(!files_.tablesPath().isEmpty());
    importPlan_->setEnabled(isOpen && !running);
    actions_.useRoads->setEnabled(
        isOpen && !running &&
        (couldUseRoads(document_.instance()) || document_.instance().travel.roads));
    unlock_->setEnabled(isOpen && !running && !document_.instance().locks.empty());
    const std::optional<int> letterIndex =
        document_.letterIndexOf(document_.viewState().currentPlan());
    const QString plan = letterIndex ? tr("plan %1").arg(letterOf(*letterIndex)) : tr("a plan");
    solveFrom_->setText(tr("Solve, starting &from %1").arg(plan));
    actions_.replan->setText(tr("&Re-plan from %1").arg(plan));
    replanWithBalance_->setText(tr("Re-plan with &balance from %1").arg(plan));
    for (QAction* action : {solveFrom_, actions_.replan, replanWithBalance_}) {
        action->setEnabled(letterIndex && !running);
    }
    actions_.stop->setEnabled(running);
    actions_.suggest->setEnabled(!running && !document_.project().plans.empty());
    actions_.shortlist->setEnabled(!running && !document_.selection().empty());
    actions_.picks->setEnabled(!document_.project().plans.empty());

    QString name = QFileInfo(document_.path()).fileName();
    if (name.isEmpty() && isOpen) {
        name = qt(document_.instance().name);
    }
    setWindowTitle(isOpen ? name.replace("[*]", "[*][*]") + "[*] – Paretour" : "Paretour[*]");
    setWindowModified(document_.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (mayClose_ || !document_.isModified()) {
        runs_.stop();
        QSettings().setValue(geometryKey, saveGeometry());
        event->accept();
        return;
    }
    // Saving finishes later, on another thread, so this event is refused and the window closes
    // again afterwards.
    event->ignore();
    fileCommands_.maybeSaveThen([this] {
        mayClose_ = true;
        QTimer::singleShot(0, this, &QWidget::close);
    });
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event->mimeData()).isEmpty()) {
        event->acceptProposedAction();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    // The file is opened after the drop has ended, because a question asked now would block the
    // program that it was dragged from.
    QTimer::singleShot(0, this, [this, path = droppedFile(*event->mimeData())] { open(path); });
    event->acceptProposedAction();
}

} // namespace paretour::ui
