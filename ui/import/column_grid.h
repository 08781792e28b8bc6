#pragma once

#include "solver/io/tables/table.h"

#include <QTableWidget>

namespace paretour::ui {

/// Shows a table's first rows. A combo box above each column chooses the field that the column is
/// read as.
class ColumnGrid : public QTableWidget {
    Q_OBJECT

public:
    ColumnGrid(const QString& objectName, Fields fields);

    /// A null table empties the grid.
    void setTable(const Table* table);
    /// Returns the chosen column for every field. It is an empty string for a field without a
    /// column. The fields of an address are left open until one has had a column, so that they are
    /// still guessed for a table that lacks positions.
    [[nodiscard]] ColumnChoices choices() const;

signals:
    void chosen();

private:
    /// Records that the last choice took a field away from another column. `index` is the field's
    /// entry in the combo boxes.
    struct Reassignment {
        int fromColumn = 0;
        int toColumn = 0;
        int index = 0;
    };

    void choose(int column, int index);
    void fill(const Table& table);
    [[nodiscard]] QWidget* createChoice(int column);

    Fields fields_;
    std::optional<Reassignment> lastReassignment_;
    bool hadAddress_ = false;
    QList<QStringList> texts_; ///< The titles, and the rows that are shown.
};

} // namespace paretour::ui
