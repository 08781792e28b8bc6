#pragma once

#include "ui/document/document.h"
#include "ui/models/table_model.h"

namespace paretour::ui {

/// A row for each of the document's plans.
class PlanTableModel : public TableModel {
    Q_OBJECT

public:
    static constexpr int sortRole = Qt::UserRole;

    explicit PlanTableModel(const Document& document, QObject* parent = nullptr);

    [[nodiscard]] const SharedPlan& planAt(int row) const { return project_.plans[row].shared; }

protected:
    [[nodiscard]] std::size_t height() const override { return rows_; }
    [[nodiscard]] std::size_t width() const override { return 1 + columns_.size(); }
    [[nodiscard]] QVariant cellAt(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant columnTitle(int column, int role) const override;

private:
    /// A column shows an objective's values or, with `change`, how they differ from the reference
    /// plan's.
    struct Column {
        Objective objective = Objective::Cost;
        bool change = false;
        int decimals = 0;
    };

    void reload();
    [[nodiscard]] QVariant planCell(int row, int role) const;

    const Document* document_;
    Project project_; ///< A copy, so that rows change only between the signals that announce it.
    std::vector<Column> columns_; ///< These follow the first column, which has the plans' ids.
    int rows_ = 0;
    int reference_ = 0; ///< The row that changes are measured against.
};

} // namespace paretour::ui
