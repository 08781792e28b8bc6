#pragma once

#include "ui/document/run_controller.h"
#include "ui/editing/editor.h"

#include <QWidget>

class QMenu;

namespace paretour::ui {

class ChoiceBar;
class Sidebar;

/// The main window's actions that also have a button in the workspace.
struct WorkspaceActions {
    QAction* solve = nullptr;
    QAction* replan = nullptr;
    QAction* stop = nullptr;
    QAction* suggest = nullptr;
    QAction* shortlist = nullptr;
    QAction* clear = nullptr;
    QAction* exportPlans = nullptr;
    QAction* useRoads = nullptr;
    QMenu* picks = nullptr;
};

/// The sidebar and the four panes of views.
class Workspace : public QWidget {
    Q_OBJECT

public:
    Workspace(Editor& editor, RunController& runs, const WorkspaceActions& actions);

    /// Starts a search with the sidebar's settings, from the plan `from` if that is given. Throws
    /// UsageError for invalid settings.
    void solve(const SharedPlan& from = {});
    /// Starts a re-plan with the current plan as its baseline.
    void replan(bool withBalance);
    void suggest();

private:
    QWidget* createChartPane(Document& document);

    const Document* document_;
    RunController* runs_;
    Sidebar* sidebar_;
    ChoiceBar* choices_;
};

} // namespace paretour::ui
