#include "ui/window/main_window.h"

#include "solver/model/errors.h"
#include "ui/document/samples.h"
#include "ui/panels/sidebar.h"
#include "ui/style/text.h"
#include "ui/views/distance_matrix.h"
#include "ui/views/front_view.h"
#include "ui/views/map_grid.h"
#include "ui/views/plan_table.h"
#include "ui/widgets/banner.h"
#include "ui/window/theme.h"
#include "ui/window/welcome_page.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSplitter>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTimer>
#include <QVBoxLayout>

namespace paretour::ui {
namespace {

QSplitter* split(Qt::Orientation orientation, QWidget* first, QWidget* second, int firstPercent) {
    auto* splitter = new QSplitter(orientation);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setChildrenCollapsible(false);
    // Sizes beyond what there is are shared out in proportion.
    splitter->setSizes({100 * firstPercent, 100 * (100 - firstPercent)});
    return splitter;
}

QString droppedFile(const QMimeData& data) {
    return data.urls().size() == 1 ? data.urls().front().toLocalFile() : QString();
}

} // namespace

MainWindow::MainWindow() : banner_(new Banner), pages_(new QStackedWidget) {
    setWindowIcon(QIcon(":/paretour.svg"));
    setAcceptDrops(true);
    addFileMenu();
    addOtherMenus();

    auto* welcome = new WelcomePage(recent_, open_);
    connect(welcome, &WelcomePage::chosen, this, &MainWindow::open);
    pages_->addWidget(welcome);
    pages_->addWidget(createWorkspace());
    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(banner_);
    layout->addWidget(pages_, 1);

    showMessages();
    for (const auto signal : {&Document::plansChanged, &Document::selectionChanged,
                              &Document::runningChanged, &Document::saved}) {
        connect(&document_, signal, this, &MainWindow::refresh);
    }
    connect(&document_.undoStack(), &QUndoStack::indexChanged, this, &MainWindow::refresh);
    refresh();
    const QSize roomy(1500, 900);
    resize(roomy.boundedTo(screen()->availableSize() * 0.9));
    if (size() != roomy) {
        setWindowState(Qt::WindowMaximized);
    }
}

MainWindow::~MainWindow() {
    // The views refer to the document, which as a member would go before them.
    delete takeCentralWidget();
    document_.undoStack().disconnect(this);
}

void MainWindow::addFileMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    open_ = menu->addAction(tr("&Open…"), QKeySequence::Open, this, [this] { dialogs_.open(); });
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
    menu->addSeparator();
    save_ =
        menu->addAction(tr("&Save project"), QKeySequence::Save, this, [this] { dialogs_.save(); });
    saveAs_ = menu->addAction(tr("Save project &as…"), tr("Ctrl+Shift+S"), this,
                              [this] { dialogs_.saveAs(); });
    export_ = menu->addAction(tr("&Export selected plans…"), tr("Ctrl+E"), this,
                              [this] { dialogs_.exportSelection(); });
    export_->setIconText(tr("Export selected…"));
    menu->addSeparator();
    menu->addAction(tr("&Quit"), tr("Ctrl+Q"), this, &QWidget::close);
}

void MainWindow::addOtherMenus() {
    QUndoStack* history = &document_.undoStack();
    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    undo_ = edit->addAction(tr("&Undo solve"), QKeySequence::Undo, history, &QUndoStack::undo);
    redo_ = edit->addAction(tr("&Redo solve"), QKeySequence::Redo, history, &QUndoStack::redo);
    edit->addSeparator();
    clear_ = edit->addAction(tr("&Clear selection"), tr("Ctrl+Shift+A"), this,
                             [this] { document_.select({}); });

    QMenu* run = menuBar()->addMenu(tr("&Run"));
    solve_ = run->addAction(tr("&Solve"), tr("F5"), this, &MainWindow::solve);
    stop_ = run->addAction(tr("S&top"), tr("Esc"), &runs_, &RunController::stop);

    addThemeChoice(*menuBar()->addMenu(tr("&View")));
    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About Paretour"), this, [this] {
        QMessageBox::about(
            this, tr("About Paretour"),
            tr("Paretour %1\n\nVehicle routing with trade-offs.\nFree software under "
               "the GNU General Public License, version 3 or later.")
                .arg(PARETOUR_VERSION));
    });
}

QWidget* MainWindow::createWorkspace() {
    sidebar_ = new Sidebar(document_, runs_, solve_, stop_);
    auto* workspace = new QWidget;
    auto* layout = new QHBoxLayout(workspace);
    layout->setContentsMargins(0, 0, 4, 0);
    layout->addWidget(sidebar_);
    layout->addWidget(
        split(Qt::Horizontal,
              split(Qt::Vertical, new FrontView(document_),
                    new PlanTable(document_, clear_, export_), 60),
              split(Qt::Vertical, new MapGrid(document_), new DistanceMatrix(document_), 75), 44),
        1);
    return workspace;
}

void MainWindow::showMessages() {
    statusBar()->setSizeGripEnabled(false);
    connect(&files_, &FileController::status, this,
            [this](const QString& text) { statusBar()->showMessage(text); });
    connect(&files_, &FileController::fileUsed, &recent_, &RecentFiles::add);
    connect(&files_, &FileController::noticed, banner_, &Banner::showNotice);
    connect(&files_, &FileController::failed, banner_, &Banner::showError);
    connect(&document_, &Document::opened, banner_, &QWidget::hide);
    connect(&runs_, &RunController::failed, banner_, &Banner::showError);
    connect(&runs_, &RunController::finished, this, [this](const SearchResult& result) {
        if (result.front.empty()) {
            banner_->showError(tr("No feasible plan: %1.").arg(qt(result.obstacle)));
        } else if (document_.undoStack().index() > 1) {
            statusBar()->showMessage(tr("Edit > Undo solve brings the earlier plans back."));
        }
    });
}

void MainWindow::solve() {
    banner_->hide();
    statusBar()->clearMessage();
    try {
        runs_.start(sidebar_->problem(), sidebar_->settings());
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
    export_->setEnabled(!document_.selection().empty());
    clear_->setEnabled(!document_.selection().empty());
    undo_->setEnabled(!running && document_.undoStack().canUndo());
    redo_->setEnabled(!running && document_.undoStack().canRedo());
    solve_->setEnabled(isOpen && !running);
    stop_->setEnabled(running);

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
        event->accept();
        return;
    }
    // Saving takes its time off this thread, so the window closes in a second attempt.
    event->ignore();
    dialogs_.whenNothingIsLost([this] {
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
    // Later, because a question asked now would hold up the program that the file comes from.
    QTimer::singleShot(0, this, [this, path = droppedFile(*event->mimeData())] { open(path); });
    event->acceptProposedAction();
}

} // namespace paretour::ui
