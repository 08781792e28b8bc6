#pragma once

#include <QTableView>

namespace paretour::ui {

/// A table view that selects whole rows, and spreads its columns over its width.
class PlainTable : public QTableView {
    Q_OBJECT

public:
    PlainTable(const QString& objectName, QAbstractItemModel& model);

    /// Sizes each column to its content, and shares the remaining width equally among them.
    void fitColumns();
    /// Returns the height that shows this many rows and the header.
    [[nodiscard]] int heightFor(int rows) const;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void commitData(QWidget* editor) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
};

} // namespace paretour::ui
