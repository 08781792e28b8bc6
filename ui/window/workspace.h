#pragma once

#include "ui/document/run_controller.h"
#include "ui/editing/editor.h"

#include <QWidget>

class QMenu;

namespace paretour::ui {

class ChoiceBar;
class Sidebar;

/// The window's commands that have a button among the views.
struct WorkspaceActions {
    QAction* solve = nullptr;
    QAction* replan = nullptr;
    QAction* stop = nullptr;
    QAction* suggest = nullptr;
    QAction* shortlist = nullptr;
    QAction* clear = nullptr;
    QAction* exportPlans = nullptr;
    QMenu* picks = nullptr;
};

/// The sidebar and the four panes of views.
class Workspace : public QWidget {
    Q_OBJECT

public:
    Workspace(Editor& editor, RunController& runs, const WorkspaceActions& actions);

    /// With the sidebar's settings. Throws UsageError for ones that make no sense.
    void solve(const SharedPlan& from = {});
    /// From the current plan.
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
