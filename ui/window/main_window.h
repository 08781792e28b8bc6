#pragma once

#include "ui/document/recent_files.h"
#include "ui/document/run_controller.h"
#include "ui/window/file_dialogs.h"

#include <QMainWindow>

class QStackedWidget;

namespace paretour::ui {

class Banner;
class Sidebar;

/// Puts the document, its controllers, the views and the menus together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    void open(const QString& path) { dialogs_.open(path); }
    [[nodiscard]] Document& document() { return document_; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addFileMenu();
    void addOtherMenus();
    QWidget* createWorkspace();
    void showMessages();
    void solve();
    void refresh();

    Document document_;
    RunController runs_{document_};
    FileController files_{document_};
    RecentFiles recent_;
    FileDialogs dialogs_{document_, files_, this};
    bool mayClose_ = false;

    Banner* banner_;
    QStackedWidget* pages_;
    Sidebar* sidebar_ = nullptr;
    QAction* open_ = nullptr;
    QAction* save_ = nullptr;
    QAction* saveAs_ = nullptr;
    QAction* export_ = nullptr;
    QAction* undo_ = nullptr;
    QAction* redo_ = nullptr;
    QAction* clear_ = nullptr;
    QAction* solve_ = nullptr;
    QAction* stop_ = nullptr;
};

} // namespace paretour::ui
