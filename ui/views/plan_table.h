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
    /// `bar` stands above it, and the actions get buttons below.
    PlanTable(Document& document, QWidget* bar, const QList<QAction*>& actions);

private:
    void showSelection();
    void reportSelection();

    Document* document_;
    /// While rows change by themselves, which is no choice of the planner.
    bool isSyncing_ = false;
    PlanTableModel* model_ = nullptr;
    QSortFilterProxyModel sorted_;
    PlainTable* table_ = nullptr;
};

} // namespace paretour::ui
