#pragma once

#include "ui/models/run_table_model.h"

#include <QWidget>

namespace paretour::ui {

/// The table of the runs' indicators, over the chart of their progress.
class RunComparison : public QWidget {
    Q_OBJECT

public:
    explicit RunComparison(Document& document);

protected:
    void showEvent(QShowEvent* /*event*/) override { model_.setViewVisible(true); }
    void hideEvent(QHideEvent* /*event*/) override { model_.setViewVisible(false); }

private:
    RunTableModel model_;
};

} // namespace paretour::ui
