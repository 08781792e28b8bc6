#pragma once

#include "ui/models/plan_table_model.h"

#include <QSortFilterProxyModel>
#include <QWidget>

namespace paretour::ui {

class PlainTable;

/// The plans as a sortable table, whose selected rows are the document's selection.
class PlanTable : public QWidget {
    Q_OBJECT

public:
    /// `bar` is placed above the table, and each action gets a button below it.
    PlanTable(Document& document, QWidget* bar, const QList<QAction*>& actions);

private:
    void showSelection();
    void reportSelection();

    Document* document_;
    /// It is set while the table follows the document, so that those changes of the selected rows
    /// are not taken for the planner's.
    bool isSyncing_ = false;
    PlanTableModel* model_ = nullptr;
    QSortFilterProxyModel sorted_;
    PlainTable* table_ = nullptr;
};

} // namespace paretour::ui
