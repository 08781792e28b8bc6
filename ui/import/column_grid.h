#pragma once

#include "solver/io/tables/table.h"

#include <QTableWidget>

namespace paretour::ui {

/// A table's first rows, under a choice for each column of what it holds.
class ColumnGrid : public QTableWidget {
    Q_OBJECT

public:
    ColumnGrid(const QString& objectName, Fields fields);

    /// Null for none.
    void setTable(const Table* table);
    /// For every field, as they stand.
    [[nodiscard]] ColumnChoices choices() const;

signals:
    void chosen();

private:
    /// The field that the last choice took from another column.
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
    QList<QStringList> texts_; ///< The titles, and the rows that are shown.
};

} // namespace paretour::ui
