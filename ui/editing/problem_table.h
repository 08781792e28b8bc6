#pragma once

#include "ui/editing/problem_model.h"
#include "ui/widgets/lazy_page.h"

#include <QSortFilterProxyModel>

class QLineEdit;

namespace paretour::ui {

class PlainTable;

/// The table of stops or of vehicles, with buttons to add and remove rows.
class ProblemTable : public LazyPage {
    Q_OBJECT

public:
    ProblemTable(Editor& editor, ProblemModel::Subject subject);

    /// Puts the cursor on a cell, ready for typing.
    void goTo(int row, Field field);

protected:
    void refresh() override;

private:
    void add();
    void removeSelected();

    Editor* editor_;
    bool hasStops_;
    ProblemModel model_;
    QSortFilterProxyModel filtered_;
    PlainTable* table_;
    QLineEdit* find_;
};

} // namespace paretour::ui
