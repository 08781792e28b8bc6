#pragma once

#include "ui/models/plan_table_model.h"

#include <QSortFilterProxyModel>
#include <QWidget>

class QTableView;

namespace paretour::ui {

/// The plans as a sortable table, whose selected rows are the document's selection.
class PlanTable : public QWidget {
    Q_OBJECT

public:
    /// The actions get buttons beside the title.
    PlanTable(Document& document, QAction* clearAction, QAction* exportAction);

private:
    void showSelection();
    void reportSelection();
    void fitColumns();
    bool eventFilter(QObject* watched, QEvent* event) override;

    Document* document_;
    bool following_ =
        false; ///< While rows change by themselves, which is no choice of the planner.
    PlanTableModel* model_ = nullptr;
    QSortFilterProxyModel sorted_;
    QTableView* table_;
};

} // namespace paretour::ui
