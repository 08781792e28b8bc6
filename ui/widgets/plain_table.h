#pragma once

#include <QTableView>

namespace paretour::ui {

/// A table of whole rows, whose columns share its width.
class PlainTable : public QTableView {
    Q_OBJECT

public:
    PlainTable(const QString& objectName, QAbstractItemModel& model);

    /// Each column gets what its content needs, and all share what is left.
    void fitColumns();
    /// With its headings.
    [[nodiscard]] int heightFor(int rows) const;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void commitData(QWidget* editor) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
};

} // namespace paretour::ui
