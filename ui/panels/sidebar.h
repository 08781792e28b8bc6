#pragma once

#include "ui/document/run_controller.h"

#include <QWidget>

class QLabel;
class QProgressBar;

namespace paretour::ui {

class ObjectivesPanel;
class ProblemPanel;
class SearchPanel;

/// The column with all settings for a search, above the button that starts and stops it and the
/// progress bar.
class Sidebar : public QWidget {
    Q_OBJECT

public:
    Sidebar(Document& document, const RunController& runs, QAction* solve, QAction* stop,
            QAction* replan, QAction* useRoads);

    /// Returns Document::baseInstance() with the sidebar's overrides and the current locks.
    [[nodiscard]] Instance problem() const;
    [[nodiscard]] SearchSettings settings() const;

private:
    void connectSignals(const RunController& runs);
    void showOutcome();

    Document* document_;
    ProblemPanel* problem_;
    ObjectivesPanel* objectives_;
    SearchPanel* search_;
    QProgressBar* progress_;
    QLabel* outcome_;
    std::vector<VehicleType> baseFleet_;
};

} // namespace paretour::ui
