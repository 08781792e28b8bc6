#pragma once

#include "ui/document/recent_files.h"
#include "ui/document/recovery.h"
#include "ui/window/export_menu.h"
#include "ui/window/file_commands.h"
#include "ui/window/workspace.h"

#include <QMainWindow>

class QStackedWidget;

namespace paretour::ui {

class Banner;

/// Puts the document, its controllers, the views and the menus together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    void open(const QString& path) { fileCommands_.open(path); }
    /// Returns whether the planner has chosen to recover something.
    bool offerRecovery() { return fileCommands_.offerRecovery(); }
    [[nodiscard]] Document& document() { return document_; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addFileMenu();
    void addOtherMenus();
    void addRunMenu();
    void addChooseMenu();
    void connectMessages();
    void chooseRoads();
    void restoreSize();
    void startSearch(const std::function<void()>& start);
    void showImportedPlan(const NamedPlan& plan, const QStringList& notices);
    void shortlistSelection();
    void offerWiderBand(const QString& text);
    void showWarnings();
    void refresh();

    Document document_;
    RunController runs_{document_};
    Editor editor_{document_};
    FileController files_{document_};
    RecentFiles recent_;
    Recovery recovery_{document_};
    FilePrompts prompts_{document_, files_, this};
    FileCommands fileCommands_{document_, files_, prompts_};
    ExportMenu exports_{document_, files_, prompts_};
    bool mayClose_ = false;

    Banner* banner_;
    Banner* warnings_; ///< It shows the import's warnings, which stay until they are dismissed.
    QStackedWidget* pages_;
    Workspace* workspace_ = nullptr;
    WorkspaceActions actions_;
    QAction* open_ = nullptr;
    QAction* template_ = nullptr;
    QAction* readAgain_ = nullptr;
    QAction* importPlan_ = nullptr;
    QAction* unlock_ = nullptr;
    QAction* replanWithBalance_ = nullptr;
    QAction* solveFrom_ = nullptr;
    QAction* backdrop_ = nullptr;
    QAction* noBackdrop_ = nullptr;
    QAction* save_ = nullptr;
    QAction* saveAs_ = nullptr;
    QAction* undo_ = nullptr;
    QAction* redo_ = nullptr;
};

} // namespace paretour::ui
